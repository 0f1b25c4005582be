// Plain readers of the four layouts. Each gives the solver's values at a state, from the text alone.

const numbersIn = (text) => text.trim().split(/\s+/).map(Number);

function cellOf(axis, value) {
  const i = Math.max(
    0,
    Math.min(
      axis.length - 2,
      axis.findLastIndex((node) => node <= value),
    ),
  );
  return [i, (value - axis[i]) / (axis[i + 1] - axis[i])];
}

function bilinear(at, [i, a], [j, b]) {
  return (1 - a) * ((1 - b) * at(i, j) + b * at(i, j + 1)) + a * ((1 - b) * at(i + 1, j) + b * at(i + 1, j + 1));
}

export function readSu2(text) {
  const block = (tag) => new RegExp(`^<${tag}>\n(.*)\n</${tag}>$`, 'ms').exec(text)[1].split('\n');
  const names = block('Header').flatMap((line) => /^\d+:(.*)/.exec(line)?.[1] ?? []);
  const points = block('Data').map((line) => Object.fromEntries(numbersIn(line).map((value, k) => [names[k], value])));
  const triangles = block('Connectivity').map((line) => numbersIn(line).map((number) => points[number - 1]));
  const hull = block('Hull').map((line) => points[line - 1]);
  const counts = ['points', 'triangles', 'hull points'].map((name) =>
    Number(text.split(`[Number of ${name}]\n`)[1].split('\n')[0]),
  );
  const area = (a, b, c) =>
    (b.Density - a.Density) * (c.Energy - a.Energy) - (c.Density - a.Density) * (b.Energy - a.Energy);
  function at({ rho, u }, shift) {
    const place = { Density: rho, Energy: u + shift.h };
    const weightsIn = ([a, b, c]) =>
      [area(place, b, c), area(a, place, c), area(a, b, place)].map((part) => part / area(a, b, c));
    const triangle = triangles.find(
      (one) => one[0].Density <= rho && one[1].Density >= rho && Math.min(...weightsIn(one)) >= 0,
    );
    const value = (name) => weightsIn(triangle).reduce((sum, weight, k) => sum + weight * triangle[k][name], 0);
    const [se, sr] = [value('dsde_rho'), value('dsdrho_e')];
    // P = -rho² sr / se, differentiated along an isentrope, on which de/drho = -sr / se.
    const slope = -sr / se;
    const bend = value('d2sdrho2') + 2 * slope * value('d2sdedrho') + slope ** 2 * value('d2sde2');
    return { T: 1 / se, P: rho ** 2 * slope, s: value('s'), a: Math.sqrt(2 * rho * slope - (rho ** 2 * bend) / se) };
  }
  return { at, points, triangles, hull, counts, area };
}

export function readOpenFoam(text) {
  const pattern = /(\w+)\s*\{\s*low \((.*?)\);\s*high \((.*?)\);\s*values (\d+) (\d+)\s*\((.*?)\);/gs;
  const tables = Object.fromEntries(
    [...text.matchAll(pattern)].map(([, name, low, high, nP, nT, values]) => {
      const axis = (k, n) =>
        Array.from(
          { length: n },
          (_, i) => numbersIn(low)[k] + ((numbersIn(high)[k] - numbersIn(low)[k]) * i) / (n - 1),
        );
      return [
        name,
        {
          P: axis(0, +nP),
          T: axis(1, +nT),
          rows: [...values.matchAll(/\((.*?)\)/gs)].map(([, row]) => numbersIn(row)),
        },
      ];
    }),
  );
  const names = { rho: 'rho', h: 'Hs', cp: 'Cp', cv: 'Cv', viscosity: 'mu', conductivity: 'kappa' };
  const value = (table, { P, T }) => bilinear((i, j) => table.rows[i][j], cellOf(table.P, P), cellOf(table.T, T));
  return {
    tables,
    at: (state) => Object.fromEntries(Object.entries(names).map(([name, key]) => [name, value(tables[key], state)])),
  };
}

export function readMultall(text) {
  const lines = text.split('\n');
  const [ni, nj] = numbersIn(lines[1]);
  let next = 2;
  const take = (titles, count) => {
    next += titles + Math.ceil(count / 8);
    return lines.slice(next - Math.ceil(count / 8), next).flatMap((line) => line.match(/.{15}/g).map(Number));
  };
  const [densities, energies] = [take(1, ni), take(1, nj)];
  const names = ['rho', 'u', 'P', 'T', 's', 'kappa', 'quality'];
  const tables = Object.fromEntries(names.map((name) => [name, densities.map((_, i) => take(i === 0 ? 4 : 2, nj))]));
  function at({ rho, u }, shift) {
    const [[i, a], [j, b]] = [cellOf(densities, rho), cellOf(energies, u + shift.h)];
    const twist = (rows) => rows[i + 1][j + 1] - rows[i + 1][j] - rows[i][j + 1] + rows[i][j];
    const value = (rows) => bilinear((k, l) => rows[k][l], [i, a], [j, b]) + twist(rows) * ((a + b) / 2 - a * b);
    const found = Object.fromEntries(names.slice(2).map((name) => [name, value(tables[name])]));
    return { ...found, s: found.s - shift.s };
  }
  return { at, tables, densities, energies, rest: lines.slice(next).join('') };
}

export function readRgp(text) {
  const [, count, ...lines] = text
    .split('$$$$DATA\n')[1]
    .split('$$SUPER_TABLE')[0]
    .split('$$PARAM')[1]
    .trimEnd()
    .split('\n');
  const parameters = Object.fromEntries(lines.flatMap((line, k) => (k % 2 ? [] : [[line, lines[k + 1]]])));
  const [superheat, saturation] = text.split('$$SUPER_TABLE')[1].split('$$SAT_TABLE');
  const names = ['h', 'a', 'v', 'cv', 'cp', 'dPdv', 's', 'viscosity', 'conductivity'];
  const tables = superheat
    .split(/\$TABLE_\d/)
    .slice(1)
    .map((table) => {
      const [nt, np, ...rest] = numbersIn(table);
      const [T, P, values, Tsat, atSat] = [nt, np, nt * np, np, np].map((length) => rest.splice(0, length));
      return { T, P, values, Tsat, atSat, rest };
    });
  const [ns, , , ...saturated] = saturation ? numbersIn(saturation) : [];
  const value = ({ T, P, values }, state) =>
    bilinear((i, j) => values[i * T.length + j], cellOf(P, state.P), cellOf(T, state.T));
  return {
    parameters,
    count: Number(count),
    tables,
    saturation: ns
      ? Array.from({ length: saturated.length / ns }, (_, k) => saturated.slice(k * ns, (k + 1) * ns))
      : undefined,
    at: (state) => Object.fromEntries(tables.map((table, k) => [names[k], value(table, state)])),
  };
}
