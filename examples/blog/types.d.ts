export interface Site {
  name: string;
  url: string;
}

/** An item of one of Eleventy's collections. */
export interface Post {
  url: string;
  date: Date;
  content: string;
  data: { title: string };
}

declare module "sigilate" {
  interface Shared {
    site: Site;
  }
}
