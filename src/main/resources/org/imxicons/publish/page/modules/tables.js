// Reads the JSON that PageJson.java wrote. A table {fields, rows} becomes a list of objects with those fields.
// A field named "symbol:symbols" holds row numbers of the top-level list "symbols", and becomes a field "symbol" with those rows.

/**
 * @param {Record<string, any>} data
 * @param {Record<string, new () => object>} classes for the top-level tables whose rows are no plain objects
 * @returns {any}
 */
export function readTables(data, classes) {
  // The rows are made before they are filled, because they refer to each other.
  const lists = Object.fromEntries(Object.entries(data).map(([name, value]) =>
    [name, value?.rows?.map(() => new (classes[name] ?? Object)()) ?? value]));

  /** @type {(numbers: number | number[], list: unknown[]) => unknown} */
  const lookUp = (numbers, list) => (Array.isArray(numbers) ? numbers.map((number) => list[number]) : list[numbers]);

  /** @type {(table: {fields: string[], rows: any[][]}, made?: any[]) => any[]} */
  const readTable = ({ fields, rows }, made = rows.map(() => ({}))) => {
    fields.forEach((field, column) => {
      const [name, list] = field.split(":");
      rows.forEach((row, i) => {
        const value = list ? lookUp(row[column], lists[list]) : read(row[column], rows === topRow ? lists[name] : undefined);
        if (value !== null && value !== undefined) made[i][name] = value;
      });
    });
    return made;
  };

  /** @type {(value: any, made?: any[]) => unknown} */
  const read = (value, made) => {
    if (value?.constructor !== Object) return value;
    return value.rows ? readTable(value, made) : readTable({ fields: Object.keys(value), rows: [Object.values(value)] })[0];
  };

  const topRow = [Object.values(data)];
  return readTable({ fields: Object.keys(data), rows: topRow })[0];
}
