// Tables as pandas, NumPy, openpyxl and LibreOffice save them, and our workbooks as those read them.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { xlsx } from '../../src/formats/xlsx/index.ts';
import grids from '../files/grids.json' with { type: 'json' };
import { sharedService } from '../http/shared-service.ts';
import { expectGrid, understood } from '../support/sample-files.ts';

const service = sharedService();
const folder = mkdtempSync(join(tmpdir(), 'splined-exports-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: 'utf8' });
const python = (script) => run(process.env.PYTHON ?? 'python3', '-c', script, JSON.stringify(grids.map));
const convert = (target, ...files) =>
  run(
    'soffice',
    `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
    '--headless',
    '--convert-to',
    target,
    '--outdir',
    'calc',
    ...files,
  );
const file = (name) => readFileSync(join(folder, name));

const EXPORTS = `
import json, os, sys, numpy as np, openpyxl, pandas as pd
g = json.loads(sys.argv[1])
os.mkdir("saved")
table = pd.DataFrame(g["z"], index=g["x"], columns=g["y"])
named = table.rename_axis(index="x", columns="y")
rows = table.rename_axis(index="rpm", columns="load").stack().rename("eff").reset_index()
frames = {
    "table": table, "named": named, "stacked": named.stack(), "stacked-unnamed": table.stack(), "rows": rows,
    "shuffled": rows.sample(frac=1, random_state=1), "bare": pd.DataFrame(rows.values),
    "unstacked": named.T.stack().to_frame("z").unstack(), "reset": named.reset_index(),
    "pivot": rows.pivot_table(index="rpm", columns="load", values="eff", margins=True),
    "pivot-of-lists": rows.pivot_table(index="rpm", columns="load", values=["eff"], margins=True),
}
for name, frame in frames.items():
    frame.to_csv(f"saved/{name}.csv")
    frame.to_csv(f"saved/{name}-german.csv", sep=";", decimal=",")
    frame.to_excel(f"saved/{name}.xlsx", engine="openpyxl")
for name in ["rows", "bare", "reset"]:
    frames[name].to_csv(f"saved/{name}-no-index.tsv", index=False, sep="\\t")
for name in ["table", "rows"]:
    frames[name].to_string(f"saved/{name}-printed.txt")
np.savetxt("saved/savetxt.txt", rows.values)
np.savetxt("saved/savetxt-header.csv", rows.values, delimiter=",", header="rpm,load,eff")
np.savetxt("saved/savetxt-table.csv", np.c_[g["x"], g["z"]], delimiter=",", header="rpm,10,20,40,100")

book = openpyxl.Workbook()
book.active.append(["Efficiency"])
book.active.merge_cells("A1:E1")
book.active.append(["rpm"] + [y / 100 for y in g["y"]])
for cell in book.active[2][1:]:
    cell.number_format = "0%"
for x, row in zip(g["x"], g["z"]):
    book.active.append([x] + [f"={z}*1" for z in row])
book.save("formulas.xlsx")
`;

it('reads the default exports of pandas and NumPy, and LibreOffice’s of those', async () => {
  python(EXPORTS);
  expect((await understood(service, file('formulas.xlsx'))).problem.detail).toContain('result was not saved');
  convert('xlsx', 'formulas.xlsx', 'saved/stacked.xlsx', 'saved/rows.csv', 'saved/unstacked.xlsx');
  convert('csv', 'formulas.xlsx', 'saved/pivot.xlsx');
  const names = ['saved', 'calc'].flatMap((each) =>
    readdirSync(join(folder, each)).map((name) => `${each}/${name}`),
  );
  expect(names).toHaveLength(47);
  for (const name of names) {
    const found = await understood(service, file(name));
    expect.soft(found.problem, name).toBeUndefined();
    if (!found.problem) expectGrid(found, 'map');
  }
});

it('writes workbooks that LibreOffice and pandas open', async () => {
  const save = async (name, path, request) => {
    const answer = await service.post(path, request, { accept: xlsx.mediaType });
    writeFileSync(join(folder, name), Buffer.from(await answer.arrayBuffer()));
  };
  // z = x y, whose slope along x is y.
  const grid = {
    x: [0, 1, 3],
    y: [0, 2],
    z: [
      [0, 0],
      [0, 2],
      [0, 6],
    ],
  };
  await save('grid.xlsx', '/derivatives?outputs=z,dx', grid);
  await save('points.xlsx', '/surface/evaluate?outside=nan&points=0.5,1,9,9', grid);
  convert(
    'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1',
    'grid.xlsx',
    'points.xlsx',
  );
  expect(['grid-z', 'grid-dx', 'points-answer'].map((name) => String(file(`calc/${name}.csv`)))).toEqual([
    'x\\y,0,2\n0,0,0\n1,0,2\n3,0,6\n',
    'x\\y,0,2\n0,0,2\n1,0,2\n3,0,2\n',
    'x,y,z\n0.5,1,0.5\n9,9,\n',
  ]);
  const printed = python('import pandas as pd; print(pd.read_excel("points.xlsx").to_json(orient="values"))');
  expect(JSON.parse(printed)).toEqual([
    [0.5, 1, 0.5],
    [9, 9, null],
  ]);
});
