// An answer as NetCDF's dimensions and variables, described as the CF conventions ask.
import { inLayout } from '../../grid/grid.ts';
import type { Origin } from '../../grid/origin.ts';
import type { GridPlaces, ListPlaces } from '../../grid/places.ts';
import type { Answer } from '../format.ts';
import { epsgOf } from '../reference.ts';

export type Attributes = Record<string, string | number[] | undefined>;

export interface Written {
  name: string;
  dimensions: string[];
  attributes: Attributes;
  at(index: number): number | undefined;
  /** Where they lie one after another. */
  values?: Float64Array;
}

export interface Contents {
  dimensions: Record<string, number>;
  variables: Written[];
}

const MAPPING = 'crs';
/** A GeoTIFF gives only its code, and this is how GDAL takes one. */
const EPSG_URN = 'urn:ogc:def:crs:EPSG::';

/** The request's own name and unit for x, y or z. They stay attributes, so that any text will do. */
function described(name: string, origin: Origin | undefined): Attributes {
  const label = name === 'x' || name === 'y' || name === 'z' ? origin?.names?.[name] : undefined;
  const [, own, unit] = /^(.*?) ?(?:\[([^[]*)\])?$/s.exec(label ?? '') ?? [];
  return { long_name: own || undefined, units: unit };
}

function mappingOf(origin: Origin | undefined): Attributes | undefined {
  const code = epsgOf(origin?.reference)?.code;
  return origin?.reference?.mapping ?? (code ? { srid: EPSG_URN + code } : undefined);
}

function gridCoordinates({ x, y, labels = ['x', 'y'], areEdges }: GridPlaces, origin?: Origin): Written[] {
  return [x, y].flatMap((axis, k): Written[] => {
    const name = labels[k] as string;
    const isOnMap = name !== 'z';
    const attributes = { ...described(name, origin), axis: isOnMap ? name.toUpperCase() : undefined };
    if (!areEdges) return [{ name, dimensions: [name], attributes, at: (index) => axis[index] }];
    const bounds = `${name}_bounds`;
    const middle = (index: number) => (axis[index] as number) / 2 + (axis[index + 1] as number) / 2;
    return [
      { name, dimensions: [name], attributes: { ...attributes, bounds }, at: middle },
      { name: bounds, dimensions: [name, 'side'], attributes: {}, at: (index) => axis[(index + 1) >> 1] },
    ];
  });
}

function listCoordinates({ columns, values }: ListPlaces, origin?: Origin): Written[] {
  return columns.map((name, k) => ({
    name,
    dimensions: ['point'],
    attributes: described(name, origin),
    at: (index) => values[index * columns.length + k],
  }));
}

export function contentsOf({ places, outputs, shape, origin }: Answer): Contents {
  const isGrid = places.kind === 'grid';
  const own = isGrid ? inLayout(places.layout, ...(places.labels ?? ['x', 'y'])) : ['point'];
  const dimensions = Object.fromEntries(own.map((name, k) => [name, shape[k] ?? 0]));
  if (isGrid && places.areEdges) dimensions.side = 2;
  const variables = isGrid ? gridCoordinates(places, origin) : listCoordinates(places, origin);
  const mapping = own.includes('z') ? undefined : mappingOf(origin);
  if (mapping) variables.push({ name: MAPPING, dimensions: [], attributes: mapping, at: () => 0 });
  for (const { name, values } of outputs) {
    const attributes = {
      ...described(name, origin),
      _FillValue: [Number.NaN],
      coordinates: isGrid ? undefined : places.columns.join(' '),
      grid_mapping: mapping && MAPPING,
    };
    variables.push({ name, dimensions: own, attributes, at: (index) => values[index], values });
  }
  return { dimensions, variables };
}
