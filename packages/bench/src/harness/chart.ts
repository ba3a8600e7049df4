import { formatNumber } from "./format.js";

/** Bars that share a title. */
export interface BarGroup {
  title: string;
  bars: { label: string; value: number; isOurs: boolean }[];
}

const WIDTH = 720;
const ROW = 20;
const LEFT = 190;

/** An SVG of horizontal bars, all to one scale. Titles and labels must be free of markup. */
export function barChart(title: string, groups: readonly BarGroup[]): string {
  const scale =
    (WIDTH - LEFT - 60) / Math.max(...groups.flatMap(({ bars }) => bars.map(({ value }) => value)));
  const lines: string[] = [];
  let y = 0;
  for (const group of groups) {
    y += ROW + 8;
    lines.push(`<text x="12" y="${y}" font-weight="bold">${group.title}</text>`);
    for (const { label, value, isOurs } of group.bars) {
      y += ROW;
      const width = Math.round(value * scale);
      lines.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${width}" height="15" fill="${isOurs ? "#6236d9" : "#9aa1ad"}"/>`,
        `<text x="${LEFT + width + 6}" y="${y}">${formatNumber(value)}</text>`,
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...lines,
    "</svg>\n",
  ].join("\n");
}
