// npx tsx examples/paged-api.ts
import { setTimeout as sleep } from "node:timers/promises";
import { inspect, range } from "ruby-enumerable";
import { AsyncEnumerable } from "ruby-enumerable/async";

interface Order {
  id: number;
  cents: number;
}

/** Stands for a slow API with ten pages of five orders. */
async function fetchPage(page: number): Promise<{ orders: Order[]; next?: number }> {
  console.log(`  fetching page ${page}`);
  await sleep(5);
  const orders = range(page * 5 - 4, page * 5).map((id) => ({ id, cents: (id * 3700) % 10_000 }));
  return { orders, next: page < 10 ? page + 1 : undefined };
}

class Orders extends AsyncEnumerable<Order> {
  async *each() {
    for (let page: number | undefined = 1; page;) {
      const { orders, next } = await fetchPage(page);
      yield* orders;
      page = next;
    }
  }
}

async function main(): Promise<void> {
  const large = new Orders().lazy().select(({ cents }) => cents > 8000);
  console.log("The first two large orders:", inspect(await large.map(({ id }) => id).first(2)));
}

void main();
