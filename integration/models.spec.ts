import { plainToInstance } from "class-transformer";
import { Record } from "immutable";
import { enumerable } from "ruby-enumerable";
import { DataTypes, Sequelize, Model as SequelizeModel } from "sequelize";
import { printedBy } from "../spec/support/built";
import { withEach } from "../spec/support/fixtures";
import { compile, errorsOf } from "../spec/support/snippets";

describe("a field that is named like a method", () => {
  test("is stored by Objection, once the name is left out", () => {
    // Jest cannot load Objection, which is an ES module.
    const script = `const { enumerable } = require("ruby-enumerable");
      import("objection").then(({ Model }) => {
        class Address extends Model { static tableName = "addresses"; *each() {} }
        for (const options of [{}, { except: ["zip"] }]) {
          const query = enumerable(Address, options).query(require("knex")({ client: "pg" }));
          console.log(...query.insert({ city: "Oslo", zip: "0150" }).toKnexQuery().toSQL().bindings);
        }
      })`;
    expect(printedBy(script, __dirname)).toBe("Oslo\nOslo 0150\n");
  });

  test("is filled in by class-transformer", () => {
    const plain = { zip: "0150", count: 2 };
    expect({ ...plainToInstance(enumerable(withEach()), plain) }).toEqual({});
    const dto = plainToInstance(enumerable(withEach(), { only: ["sum"] }), plain);
    expect([{ ...dto }, dto.sum()]).toEqual([plain, 6]);
  });

  test("is read from an Immutable Record", () => {
    const Tally = enumerable(withEach(Record({ count: 0 })), { only: ["sum"] });
    expect([new Tally({ count: 7 }).count, new Tally().sum()]).toEqual([7, 6]);
  });

  test("is an attribute of a Sequelize model", () => {
    class Address extends withEach(enumerable(SequelizeModel, { only: ["max"] })) {}
    const sequelize = new Sequelize({ dialect: "postgres", dialectModule: {} });
    Address.init({ zip: DataTypes.STRING }, { sequelize });
    const address = Address.build({ zip: "0150" });
    expect([address.zip, address.toJSON().zip, address.max()]).toEqual(["0150", "0150", 3]);
  });
});

const TYPEORM = `import { BaseEntity } from "typeorm";
import { enumerable } from "ruby-enumerable";
import { asyncEnumerable } from "ruby-enumerable/async";
export class Order extends enumerable(BaseEntity)<number> { id = 1; *each() { yield 1; } }
export class Feed extends asyncEnumerable(BaseEntity)<number> { async *each() { yield 1; } }
const orders: Order[] = await Order.find({ where: { id: 1 } });
const total: number = (await orders[0].save()).sum();
const feeds: Feed[] = await Feed.find();`;

test("a TypeORM entity keeps its static finders", () => {
  expect(errorsOf(compile([["typeorm", TYPEORM]], {}, __dirname))).toBe("");
}, 120_000);
