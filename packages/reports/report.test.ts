import { buffer, text as whole } from "node:stream/consumers";
import { expect, test } from "vitest";
import { pagesOf } from "../../test/pdf.ts";
import { delimited } from "./delimited.ts";
import { pdfOf } from "./pdf.ts";
import { date, money, text, totalled } from "./report.ts";

const report = {
  title: "Visits",
  columns: [
    text("Name", (row) => row.name),
    date("Day", (row) => row.day),
    totalled(money("Charge", (row) => row.cents)),
  ],
  sectionOf: (row) => row.clinic,
  whenEmpty: "Nobody came.",
};
const cover = { issuer: "Example Plan", subject: "March", date: "20260331", highlights: [["Visits", "many"]] };
const visit = (n) => ({ name: `V${n}.`, day: "20260309", cents: 10_01, clinic: n < 100 ? "North" : "South" });
const visits = Array.from({ length: 150 }, (_, n) => visit(n));

test("a CSV has plain numbers and dates, and no formula", async () => {
  const rows = [{ name: "=1+1", day: "20260309", cents: -1234_50 }, { name: "A,\nB" }];

  expect(await whole(delimited(report, rows))).toBe(`Name,Day,Charge\n'=1+1,2026-03-09,-1234.50\n"A, B",,\n`);
});

test("a long PDF has every row once, its headings on each page, and totals to the cent", async () => {
  const pages = await pagesOf(await buffer(pdfOf(report, visits, cover)));

  expect(pages.length).toBeGreaterThan(3);
  for (const [n, page] of pages.entries()) expect(page).toMatch(new RegExp(`Page ${n + 1} .*Name Day Charge`));
  expect(pages.join(" ").match(/V\d+\./g)).toEqual(visits.map(({ name }) => name));
  expect(pages[1]).toContain("North, continued");
  expect(pages.join(" ")).toMatch(
    /Subtotal, 100 rows 1,001.00.*Subtotal, 50 rows 500.50.*Total, 150 rows 1,501.50 End of report$/,
  );
});

test("an empty PDF says so", async () => {
  expect(await pagesOf(await buffer(pdfOf(report, [], cover)))).toEqual([expect.stringContaining("Nobody came.")]);
});

test("a partner's text stays text, and none of a long value is lost", async () => {
  const names = [") Tj (x", "Nguyễn Muñoz 王", "W".repeat(200)];

  const [page] = await pagesOf(
    await buffer(
      pdfOf(
        report,
        names.map((name) => ({ ...visit(1), name })),
        cover,
      ),
    ),
  );

  expect(page).toContain(") Tj (x");
  expect(page).toContain("Nguyen Muñoz ?");
  expect(page.match(/W/g)).toHaveLength(200);
});

test("the same report gives the same bytes", async () => {
  expect(await buffer(pdfOf(report, visits, cover))).toEqual(await buffer(pdfOf(report, visits, cover)));
});
