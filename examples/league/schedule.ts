import { div, List, modulo } from "ruby-enumerable";

type Seat = string | undefined;

/** Pairs the teams for one round, by the circle method. With an odd number, one of them rests. */
export function pairings(teams: List<string>, { round }: { round: number }): List<List<Seat>> {
  const seats: List<Seat> = modulo(teams.size, 2) === 1 ? teams.plus([undefined]) : teams;
  if (seats.empty()) return new List();
  const circle = seats.drop(1);
  const turned = circle.eachIndex().map((at) => circle.at(modulo(at - round, circle.size)));
  const order = seats.first(1).plus(turned);
  return order
    .first(div(order.size, 2))
    .zip(order.toReversed())
    .select((pair) => pair.all());
}
