// The port of planner.rb. npx tsx examples/route-planner/planner.ts
import { div, Hash, HashSet, inspect, List, range } from "ruby-enumerable";

type Track = [from: string, to: string, minutes: number];

// prettier-ignore
const TRACKS = List.of<Track>(
  ["Ash", "Birch", 4], ["Ash", "Cedar", 2], ["Birch", "Cedar", 1], ["Birch", "Elm", 5],
  ["Cedar", "Elm", 8], ["Cedar", "Fir", 10], ["Elm", "Fir", 2], ["Elm", "Hazel", 6],
  ["Fir", "Hazel", 3], ["Hazel", "Larch", 7], ["Oak", "Pine", 1], ["Birch", "Ash", 4],
);

class Network {
  private readonly links = Hash.withFactory<string, List<string>>(() => List.of());
  private readonly trackMinutes = new Hash<List<string>, number>();
  private readonly times = Hash.withFactory((stop: string) => this.timesFrom(stop));

  constructor(tracks: List<Track>) {
    tracks.each(([from, to, minutes]) => {
      this.links.get(from).append(to);
      this.links.get(to).append(from);
      this.trackMinutes.set(List.of(from, to).toSorted(), minutes);
    });
    this.links.eachValue((stops) => [stops.uniqInPlace(), stops.sortInPlace()]);
  }

  stops() {
    return this.links.keyList().toSorted();
  }

  minutes(from: string, to: string) {
    return this.trackMinutes.fetch(List.of(from, to).toSorted());
  }

  time(from: string, to: string) {
    return this.times.dig(from, to);
  }

  // Breadth first, so the fewest stops.
  route(start: string, goal: string, closed: string[] = []) {
    const queue = List.of(List.of(start));
    const seen = new HashSet([start]).merge(closed);
    while (!queue.empty()) {
      const path = queue.shift()!;
      if (path.last() === goal) return path;
      this.links
        .get(path.last()!)
        .each((stop) => seen.tryAdd(stop) && queue.append(path.plus([stop])));
    }
    return undefined;
  }

  regions() {
    let left = this.stops();
    const found = List.of<List<string>>();
    while (!left.empty()) {
      const region = this.times.get(left.first()!).keyList();
      left = left.difference(region);
      found.append(region.toSorted());
    }
    return found;
  }

  triangles() {
    return this.stops()
      .combination(3)
      .select((trio) => trio.combination(2).all((pair) => this.trackMinutes.hasKey(pair)));
  }

  sharedNeighbours(one: string, other: string) {
    return this.links.get(one).intersection(this.links.get(other));
  }

  private timesFrom(start: string): Hash<string, number> {
    const best = new Hash([[start, 0]]);
    let frontier = List.of(start);
    while (!frontier.empty()) {
      frontier.sortByInPlace((stop) => -best.get(stop)!);
      const here = frontier.pop()!;
      this.links.get(here).each((stop) => {
        const time = best.get(here)! + this.minutes(here, stop);
        if (best.hasKey(stop) && best.get(stop)! <= time) return;
        best.set(stop, time);
        frontier = frontier.union([stop]);
      });
    }
    return best;
  }
}

const network = new Network(TRACKS);
console.log(
  `Regions: ${network
    .regions()
    .map((region) => region.join("-"))
    .join(", ")}`,
);
console.log(`Triangles: ${inspect(network.triangles())}`);
console.log(`Beside both Ash and Elm: ${inspect(network.sharedNeighbours("Ash", "Elm"))}`);

const route = network.route("Ash", "Larch")!;
const legs = route.eachCons(2).map(([from, to]) => network.minutes(from, to));
console.log(`Fewest stops: ${route.join(" > ")}, ${legs.sum()} minutes`);
console.log(`And back: ${route.toReversed().join(" > ")}`);
console.log(`Changing at: ${inspect(route.sublist(range(1, -2)))}`);

const mainland = network.regions().maxBy((region) => region.size)!;
const vital = mainland.difference(["Ash", "Larch"]);
vital.rejectInPlace((stop) => network.route("Ash", "Larch", [stop]));
console.log(`Cannot be closed: ${inspect(vital)}`);

const traffic = Hash.withDefault<string, number>(0);
mainland.combination(2, ([from, to]) => {
  network.route(from, to)!.each((stop) => traffic.set(stop, traffic.get(stop) + 1));
});
traffic.deleteIf(([, count]) => count < 8);
// A Hash keeps the type of its values, so the stars go into a new one.
const starred = traffic.transformValues((count) => "*".repeat(div(count, 2)));
starred.mergeInPlace({ Hazel: "!" }, (_, stars, mark) => stars + mark);
starred
  .sortBy(([stop, stars]) => [-stars.length, stop])
  .each(([stop, stars]) => console.log(`  ${stop} ${stars}`));

const tours = List.of("Birch", "Fir", "Larch")
  .permutation()
  .map((order) => order.prepend("Ash").append("Ash"));
const lengths = tours.toH((tour) => [
  tour,
  tour.eachCons(2).sum(([from, to]) => network.time(from, to)!),
]);
const [tour, length] = lengths.minBy(([, minutes]) => minutes)!;
tour.pop();
console.log(`Shortest tour: ${tour.rotate(tour.index("Larch")!).join(" > ")}, ${length} minutes`);

const pairs = List.of("Ash", "Oak").product(["Elm", "Pine"]);
// So does a List.
const wishes = pairs.map(([from, to]) => network.time(from, to));
wishes.compactInPlace();
wishes.insert(1, lengths.valueList().max());
console.log(`Minutes: ${inspect(wishes)}, without ${wishes.delete(1) ?? ""}: ${inspect(wishes)}`);
