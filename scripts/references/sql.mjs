// PostgreSQL's own scanner, through libpg-query, as the reference for sql.json.

export const sql = {
  grammar: "sql.json",
  name: "libpg-query's scanner",
  extension: /\.sql$/,
  folders: () => ["/usr/share/postgresql"],
  async expected(sources) {
    const { loadModule, scanSync } = await import("libpg-query");
    await loadModule();
    return sources.map((source) => {
      const bytes = Buffer.from(source);
      try {
        return scanSync(source).tokens.map(({ start, end }) => bytes.toString("utf8", start, end));
      } catch {
        return null;
      }
    });
  },
  actual: (tokens) => tokens.map(({ text }) => text),
};
