import { formatNumber } from "./format.js";

/** Bars that share a title and a scale. */
export interface BarGroup {
  title: string;
  bars: { label: string; value: number; isOurs: boolean }[];
}

const COLUMNS = 3;
const COLUMN_WIDTH = 330;
const ROW = 20;
const LEFT = 150;

const plain = (markdown: string): string =>
  markdown.replaceAll("`", "").replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);

function draw({ title, bars }: BarGroup, left: number, top: number): string[] {
  const scale = (COLUMN_WIDTH - LEFT - 45) / Math.max(...bars.map(({ value }) => value));
  return [
    `<text x="${left + 12}" y="${top}" font-weight="bold">${plain(title)}</text>`,
    ...bars.flatMap(({ label, value, isOurs }, index) => {
      const [x, y, width] = [left + LEFT, top + (index + 1) * ROW, Math.round(value * scale)];
      return [
        `<text x="${x - 8}" y="${y}" text-anchor="end">${plain(label)}</text>`,
        `<rect x="${x}" y="${y - 12}" width="${width}" height="15" fill="${isOurs ? "#6236d9" : "#9aa1ad"}"/>`,
        `<text x="${x + width + 6}" y="${y}">${formatNumber(value)}</text>`,
      ];
    }),
  ];
}

/** An SVG of horizontal bars, with the groups in three columns. */
export function barChart(title: string, groups: readonly BarGroup[]): string {
  const lines: string[] = [];
  let top = 2 * ROW + 12;
  for (let first = 0; first < groups.length; first += COLUMNS) {
    const sideBySide = groups.slice(first, first + COLUMNS);
    lines.push(...sideBySide.flatMap((group, column) => draw(group, column * COLUMN_WIDTH, top)));
    top += (1 + Math.max(...sideBySide.map(({ bars }) => bars.length))) * ROW + 8;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${COLUMNS * COLUMN_WIDTH}" height="${top - 12}" font-family="sans-serif" font-size="12">`,
    `<title>${plain(title)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="12" y="${ROW}">${plain(title)}. Each group has a scale of its own.</text>`,
    ...lines,
    "</svg>\n",
  ].join("\n");
}
