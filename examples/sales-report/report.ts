// The port of report.rb. npx tsx examples/sales-report/report.ts
import { div, Enumerable, from, Hash, modulo, range, split } from "ruby-enumerable";

const DATA_LINES = `# day,region,seller,product,units,cents
1,north,Ada,saw,2,1850
1,south,Lin,nails,10,425
2,north,Ada,glue,4,425
2,north,Grace,plane,1,6900
3,south,Lin,saw,0,1850
3,east,Matz,nails,25,425

5,east,Matz,plane,2,6900
6,north,Grace,saw,3,1850
6,south,Lin,glue,7,425
7,north,Ada,plane,1,6900
`;

class Sale {
  constructor(
    readonly day: number,
    readonly region: string,
    readonly seller: string,
    readonly product: string,
    readonly units: number,
    readonly cents: number,
  ) {}

  get total(): number {
    return this.units * this.cents;
  }
}

class Ledger extends Enumerable<Sale> {
  constructor(private readonly text: string) {
    super();
  }

  *each() {
    for (const line of split(this.text, "\n").grepV(/^(#|$)/m)) {
      const [day, region, seller, product, units, cents] = split(line, ",");
      yield new Sale(Number(day), region, seller, product, Number(units), Number(cents));
    }
  }
}

// Inside a block, `/` is JS's and does not floor.
function money(cents: number): string {
  return `$${div(cents, 100)}.${String(modulo(cents, 100)).padStart(2, "0")}`;
}

function heading(title: string): void {
  console.log(`\n${title}\n${"-".repeat(title.length)}`);
}

const ledger = new Ledger(DATA_LINES);
const [sales, cancelled] = ledger.partition((sale) => sale.units > 0);

console.log(
  `${sales.size} sales, ${cancelled.size} cancelled, ${money(sales.sum((sale) => sale.total))} in all`,
);

heading("By region");
const byRegion = sales
  .groupBy((sale) => sale.region)
  .transformValues((group) => group.sum((sale) => sale.total));
byRegion
  .sortBy(([region, total]) => [-total, region])
  .withIndex(1, ([region, total], rank) => {
    console.log(`${rank}. ${region.padEnd(6)} ${money(total)}`);
  });

heading("Units by product");
const units = sales.eachWithObject(Hash.withDefault<string, number>(0), (sale, counts) =>
  counts.set(sale.product, counts.get(sale.product) + sale.units),
);
units
  .select(([, count]) => count >= 5)
  .each(([product, count]) => {
    console.log(`${product.padEnd(6)} ${"#".repeat(div(count, 2))} ${count}`);
  });

heading("Sellers");
sales
  .groupBy((sale) => [sale.seller, sale.region])
  .each(([[seller, region], own]) => {
    // No elements would give undefined, so the types ask for defaults.
    const [low = 0, high = 0] = own.map((sale) => sale.total).minmax();
    const products = own
      .map((sale) => sale.product)
      .uniq()
      .toSorted();
    console.log(`${seller} (${region}): ${products.join("/")}, ${money(low)} to ${money(high)}`);
  });

heading("Days");
const daily = sales
  .groupBy((sale) => sale.day)
  .transformValues((group) => group.map((sale) => sale.total).reduce(0, "+"));
const streaks = daily
  .eachKey()
  .chunkWhile((a, b) => b === a + 1)
  .map((days) => `${days.first() ?? ""}-${days.last() ?? ""}`);
console.log(`Open: ${streaks.join(", ")}`);
console.log(
  `Closed: ${range(1, 7)
    .reject((day) => daily.has(day))
    .join(", ")}`,
);
daily.eachCons(2, ([[, before], [day, after]]) => {
  const percent = div(Math.abs(after - before) * 100, before);
  console.log(`Day ${day}: ${after > before ? "up" : "down"} ${percent}%`);
});

heading("Milestones");
let running = 0;
for (const sale of sales) {
  running += sale.total;
  if (running < 20_000) continue;

  console.log(`Passed ${money(20_000)} on day ${sale.day}`);
  break;
}
const big = ledger
  .lazy()
  .select((sale) => sale.total > 5000)
  .map((sale) => sale.seller)
  .uniq()
  .first(2);
console.log(`First big sales: ${big.join(" and ")}`);
const busiest = ledger
  .map((sale) => sale.seller)
  .tally()
  .maxBy(([, count]) => count);
console.log(`Busiest seller: ${busiest?.[0] ?? ""}`);
console.log(
  `Every region sold: ${from(["north", "south", "east"]).all((region) => byRegion.fetch(region, 0) > 0)}`,
);
