// The types that the console's comments name. .ci/check-scripts derives the API's from openapi/openapi.yaml.

type Api = import('../../../target/console-types/openapi').components['schemas'];

/** A set, whose request is that of a model, a selection or an import. */
type ScenarioSet = Omit<Api['ScenarioSet'], 'request'> & {
  request: {
    model?: string;
    parameters?: unknown;
    method?: string;
    valuationDate?: string | null;
    series?: string[] | null;
    level?: number;
    results?: Record<string, number>;
    criteria?: string[];
    curve?: Record<string, number> | null;
    discountCurve?: object | null;
    add?: { name: string }[];
    nodeMonths?: number[];
    outerScenarios?: number[];
  };
};

/** A set with its address in the API. */
type OpenSet = ScenarioSet & { path: string };

type Page<Item> = { items: Item[]; nextCursor?: string | null };

/** What is thrown: problem details, or the browser's own error. */
type Trouble = Partial<Api['Problem']> & { message?: string };

/** What may stand in an element. False, null and undefined leave nothing. */
type Content = Node | string | number | false | null | undefined | Content[];

type Attributes = Record<string, string | number | boolean | null | undefined | EventListener>;
type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type Choice = string | [value: string, label: string];
type Column<Row> = [heading: string, cell: (row: Row) => Content, holdsNumbers?: boolean];
type Figure = [name: string, value: Content, remark?: Content];
type Query = Record<string, string | number | boolean | null | undefined>;
type Spelling = (value: number | null | undefined, digits?: number) => string;
type CurlOptions = { body?: object | null; output?: string };
type View = (query: URLSearchParams, ...path: string[]) => Promise<Content>;
type Tab = (set: OpenSet, query: URLSearchParams) => Content | Promise<Content>;

type CurlRequest = [path: string, options?: CurlOptions];
type Draft = import('../resources/static/console/draft.js').Draft;
type Preset = Api['ModelDescriptionPresetDescription'];
type Correction = (option: string, heading: string, value: string) => void;

/** What a field's numbers are typed in. A level is that of a percentile or a CTE, from 0 to 100. */
type Unit = 'percent' | 'bp' | 'number' | 'count' | 'level';
type Bounds = { minimum?: number; maximum?: number; exclusiveMinimum?: number };

/** Turns a field's text into its value in a request, and back. Its echo says what was read. */
type Reader = {
  unit?: Unit;
  read: (text: string) => unknown;
  spell?: (value: unknown) => string;
  echo?: (text: string) => string;
};

/** What the console reads of a JSON Schema. */
type Schema = Bounds & {
  $ref?: string;
  type?: string | string[];
  format?: string;
  description?: string;
  enum?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  additionalProperties?: Schema;
  discriminator?: { mapping: Record<string, string> };
};

type ApiDescription = {
  paths: Record<string, { get: { parameters: { name: string }[] } }>;
  components: { schemas: Record<string, Schema> };
};

/**
 * What drawn fields share: their draft, the choices of some by name, what enters a default list so that it can be
 * changed, and the field that names a matrix's rows.
 */
type Setting = { draft: Draft; choices?: Record<string, Choice[]>; change?: () => void; named?: string };

/** A scenario over a funnel. A heavier one is drawn thicker. */
type ScenarioPath = { months: number[]; values: number[]; weight: number };

type FunnelChart = {
  funnel: Api['Funnel'];
  other: Api['Funnel'] | null;
  paths: ScenarioPath[];
  inPercent: boolean;
  log: boolean;
};
