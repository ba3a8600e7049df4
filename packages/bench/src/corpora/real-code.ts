// Real code for the ready-made grammars, by the names of their files in `grammars/`.

import { downloadJoined, type PackedFiles } from "./download.js";

export const realCode: Readonly<Record<string, readonly PackedFiles[]>> = {
  css: [
    {
      package: "codemirror@5.65.16",
      integrity:
        "sha512-br21LjYmSlVL0vFCPWPfhzUCT34FM/pAdK7rRIZwa0rrtrIdotvP4Oh4GUHsu2E3IrQMCfRkL/fN3ytMNxVQvg==",
      files: /\.css$/,
    },
  ],
  go: [
    {
      package: "ttsc@0.30.4",
      integrity:
        "sha512-JDw66o8hIkelLp0gMWj7izVzXAXxT+oObILBTOa6MxBGA8a2lqdfMsP++XN0hPYYxKNpyuLVnClBBvehNZyIpw==",
      files: /^internal\/lspserver\/.*\.go$/,
    },
  ],
  html: [
    {
      package: "startbootstrap-sb-admin-2@4.1.4",
      integrity:
        "sha512-Zr0JNu4tRD4EJVDwVLETKWfMniFx4Dy3qAnJ96ucqUqIZ8Ns4/H5a6Y0E44/K5lxO05EBQwi24hPxaLEz+2IhA==",
      files: /\.html$/,
    },
  ],
  lua: [
    {
      package: "bullmq@5.81.6",
      integrity:
        "sha512-LkOmfh8Fer/8ZuLGiGtU0rc9h9kHNpE7s1dy40vARv/yp6VhUfLCj7vwAYYJPdTxQ/FRNXQB+47npr+MUPyg2w==",
      files: /^dist\/esm\/.*\.lua$/,
    },
  ],
  python: [
    {
      package: "node-gyp@10.2.0",
      integrity:
        "sha512-sp3FonBAaFe4aYTcFdZUn2NYkbP7xroPGYvQmP4Nl5PxamznItBnNCgjrVTKrEfQynInMsJvZrdmqUnysCJ8rw==",
      files: /^gyp\/pylib\/.*\.py$/,
    },
  ],
  rust: [
    {
      package: "@nomicfoundation/edr@0.12.0-next.14",
      integrity:
        "sha512-MGHY2x7JaNdkqlQxFBYoM7Miw2EqsQrI3ReVZMwLP5mULSRTAOnt3hCw6cnjXxGi991HnejNAedJofke6OdqqA==",
      files: /\.rs$/,
    },
  ],
  shell: [
    {
      package: "bats@1.11.0",
      integrity:
        "sha512-qiKdnS4ID3bJ1MaEOKuZe12R4w+t+psJF0ICj+UdkiHBBoObPMHv8xmD3w6F4a5qwUyZUHS+413lxENBNy8xcQ==",
      files: /^lib(?:exec)?\//,
    },
    {
      package: "n@10.0.0",
      integrity:
        "sha512-DUo92Hiufg66paQRSsUuXrZk/0NVt28iuzUZxdwVtCRaS9VEYadduJjSYmsjYKgkpdV7sT9Mn2Epp9YfsjuVuw==",
      files: /^bin\//,
    },
  ],
  sql: [
    {
      package: "@pgflow/core@0.8.1",
      integrity:
        "sha512-ElLPkKGPjttBsjlLJfn4CcMeiFwtuUhUNuFADwhQjdrg+netkeONY12oxcbPSBMqBWXVAuKriLq+1T1dCPEWPQ==",
      files: /\.sql$/,
    },
    {
      package: "@pgpm/metaschema-modules@0.16.4",
      integrity:
        "sha512-sB3+5yljFEqUXTTHUOHBBxK52CwagHiUBumWjikHVN9C5w6NHUQ+xFde+3RJMCkoqnmcZn6HTGvWCF25QgciiA==",
      files: /^deploy\/.*\.sql$/,
    },
  ],
  template: [
    {
      package: "nhsuk-frontend@10.6.1",
      integrity:
        "sha512-PZorqQZjZx/A26yJoskCL9z0ib6AtkAyF0o4K/RHr8zRrJyXrUOCnMbjy0VNXsGO4tfTNMwqlkwATKs4a0xayw==",
      files: /^src\/.*\.njk$/,
    },
  ],
  // The file that is left out is as large as all the others together.
  yaml: [
    {
      package: "@readme/oas-examples@5.19.2",
      integrity:
        "sha512-KliSfKVJjJC0473ObgFu5MzqpJuI9SlKq8ewEgOoAe3wQpSVBaGA6c3qGFEa9mRRRz51y5p0Q3ZLfjuQbD8QnQ==",
      files: /^3\.0\/yaml\/(?!star-trek).*\.yaml$/,
    },
  ],
};

/** The path of one text with all the files of a language, fetched on first use. */
export const prepareRealCode = (language: string): string => downloadJoined(language, realCode[language]);
