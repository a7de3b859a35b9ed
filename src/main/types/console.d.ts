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

/** A scenario over a funnel. A heavier one is drawn thicker. */
type ScenarioPath = { months: number[]; values: number[]; weight: number };

type FunnelChart = {
  funnel: Api['Funnel'];
  other: Api['Funnel'] | null;
  paths: ScenarioPath[];
  inPercent: boolean;
  log: boolean;
};
