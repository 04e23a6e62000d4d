import { Hash, List, modulo, times } from "ruby-enumerable";

export const size = 50_000;

export function ported(count) {
  const sales = times(count).map((n) => ({
    region: `region ${modulo(n * 7, 12)}`,
    product: `product ${modulo(n * n, 101)}`,
    cents: modulo(n * 7919, 10_007),
    refunded: modulo(n, 13) === 0,
  }));
  return sales
    .reject((sale) => sale.refunded)
    .groupBy((sale) => sale.region)
    .map(([region, own]) => {
      const totals = own.eachWithObject(Hash.withDefault(0), (sale, sums) =>
        sums.set(sale.product, sums.get(sale.product) + sale.cents),
      );
      const best = totals
        .sortBy(([name, cents]) => List.of(-cents, name))
        .first(3)
        .map(([name]) => name);
      return List.of(
        region,
        own.sum((sale) => sale.cents),
        best,
      );
    })
    .sortBy(([, cents]) => -cents);
}

export function plain(count) {
  const sales = Array.from({ length: count }, (_, n) => ({
    region: `region ${(n * 7) % 12}`,
    product: `product ${(n * n) % 101}`,
    cents: (n * 7919) % 10_007,
    refunded: n % 13 === 0,
  }));
  const regions = new Map();
  for (const { region, product, cents, refunded } of sales) {
    if (refunded) continue;
    if (!regions.has(region)) regions.set(region, { cents: 0, totals: new Map() });
    const own = regions.get(region);
    own.cents += cents;
    own.totals.set(product, (own.totals.get(product) ?? 0) + cents);
  }
  return Array.from(regions, ([region, { cents, totals }]) => {
    const ranked = [...totals].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    return [region, cents, ranked.slice(0, 3).map(([name]) => name)];
  }).sort((a, b) => b[1] - a[1]);
}
