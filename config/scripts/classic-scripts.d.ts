// What the map page's modules use of its classic scripts, which are not checked themselves.
import type { Annotation } from "../../src/main/resources/org/imxicons/publish/page/modules/annotations.js";
import type { ImxElement, MapObject, MapSymbol } from "../../src/main/resources/org/imxicons/publish/page/modules/design.js";
import type { Filter } from "../../src/main/resources/org/imxicons/publish/page/modules/filter.js";

declare global {
  type Theme = "light" | "dark";
  type Point = { x: number; y: number };
  type Spot = Point & { cos: number; sin: number };
  type Box = { west: number; south: number; east: number; north: number };
  type Scales = { detail: number; names: number };
  type Stroke = { colour: string; width: number; dashes?: number[] };
  type Figure = Mark | Shape;
  type Content = Node | string | number | false | undefined | Content[];

  // dom.js
  function byId(id: string): HTMLElement;
  function formatCount(count: number): string;
  function formatMetres(length: number): string;
  function countOf(count: number, noun: string): string;
  function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]>;
  function element<T extends keyof HTMLElementTagNameMap>(tag: T, attributes: object, ...children: Content[]): HTMLElementTagNameMap[T];
  function press(button: Element): void;
  function rowText(title: Content, subtitle?: string): HTMLElement;
  function breakable(key: string): Content;
  function rowCount(count: number): HTMLElement;
  function checkbox(value: string, checked: boolean, onchange: (checked: boolean) => void): HTMLInputElement;
  function refill(node: Element, ...children: Content[]): void;

  // polyline.js
  function boxRound(points: Point[]): Box;

  // placement.js and sheet.js
  class Mark {
    constructor(object: MapObject, symbol: MapSymbol | undefined, x: number, y: number, rotation: number, bounds: number[]);
    object: MapObject;
    symbol: MapSymbol;
    x: number;
    y: number;
    bounds: number[];
    furthestScale: number;
    box: Box;
    middle: Point;
  }
  class Shape {
    constructor(object: MapObject | undefined, symbol: MapSymbol | undefined, lines: number[][]);
    object: MapObject;
    lines: Point[][];
    level: number;
    isTrack?: boolean | number;
    box: Box;
    middle: Point;
  }
  class Placement {
    static ofGround(rows: object): Placement;
    constructor(area: number[]);
    isSheet?: boolean;
    area: Box;
    marks: Mark[];
    shapes: Shape[];
    patches: { object?: MapObject }[];
    texts: (Point & { object?: MapObject; width: number; size: number })[];
    figures: Map<MapObject | undefined, Figure>;
    whyLeftOut: Map<MapObject, string>;
    ties: Map<Annotation, { line: Shape; oldPlace?: Figure }>;
    add(figure: Figure): void;
    figureOf(object: MapObject): Figure | undefined;
  }
  class Sheet extends Placement {
    static SPOT: number[];
    constructor(rows: object, ground: Placement);
  }

  // look.js
  class Look {
    constructor(theme: Theme, colours: Record<string, string>, repaint: () => void);
    theme: Theme;
    colours: Record<string, string>;
    paper: string;
    thumbnail(symbol?: MapSymbol): HTMLElement;
  }

  // frame.js and painter.js
  const PIXELS_PER_MM: number;
  class Frame {
    unit: number;
    spot(place: Point): Spot;
    holds(place: Point): boolean;
    trace(shape: Shape): { runs: Point[][] } | undefined;
    enter(context: CanvasRenderingContext2D, spot?: Spot, unit?: number): void;
  }
  class Painting {
    static SMALLEST_TEXT: number;
    frame: Frame;
    look: Look;
    filter: Filter;
    context: CanvasRenderingContext2D;
    pen: { stroke(runs: Point[][], stroke: Stroke, opacity: number, unit: number): void };
    opacityOf(object: MapObject): number;
    isCloseEnough(figure: Figure): boolean;
    drawSymbol(drawing: object, spot: Spot, opacity: number): void;
  }

  // labels.js
  class Labels {
    constructor(context: CanvasRenderingContext2D, frame: Frame, look: Look);
    take(spot: Spot, box: number[]): void;
    isFree(spot: Spot, box: number[]): boolean;
  }

  // view.js and background.js
  class View {
    constructor(scales: Scales, drawn: object, select: (object?: MapObject) => void);
    map: L.Map;
    middle: Point;
    scale: number;
    paintSoon(): void;
    show(middle: Point, scale: number): void;
    fit(box: Box): void;
    open(): void;
    goTo(figure: { box: Box }, scale?: number): void;
  }
  class Background {
    constructor(map: L.Map, drawn: object);
    update(): void;
  }

  // facts.js
  class Facts {
    static why(object: { symbol: MapSymbol; reason: object[][] }): Content;
    constructor(link: (object: MapObject, attributes: object, ...content: Content[]) => Content);
    named(object: MapObject): Content;
    place(object: MapObject): HTMLElement;
    properties(object: ImxElement): HTMLElement;
    value(object: MapObject | undefined, key: string, value: string): Content;
  }
}
