import type { Printable } from "sigilate";

export type Language = "en" | "fr";

/** A product in one language. */
export interface Product {
  slug: string;
  name: string;
  summary: string;
  shape: "teapot" | "mug" | "bowl" | "vase";
  glaze: string;
  price: number;
  formerPrice?: number;
  tags: string[];
}

export interface Line {
  product: Product;
  quantity: number;
}

export interface Order {
  name: string;
  email: string;
  lines: Line[];
  placed: Date;
}

export interface Search {
  q: string | null;
  tag: string | null;
  sort: string | null;
}

/** What every form control takes. */
export interface Control {
  name: string;
  value?: string | number;
  attributes?: Record<string, Printable>;
}

declare module "sigilate" {
  interface Shared {
    name: string;
    language: Language;
    translation: { language: Language; name: string; url: string };
    nonce: string;
  }
}
