import type * as zag from "@zag-js/carousel";
import type { Host, Part, Types } from "../../core/declaration.js";

export interface CarouselProps extends zag.Props {
  delay?: number;
}

export interface CarouselApi extends zag.Api {
  setPage(page: number): void;
}

export type Carousel = Types<CarouselProps, CarouselApi, zag.ItemProps & zag.IndicatorProps, zag.Service>;
export type CarouselHost = Host<Carousel>;
export type CarouselPart = Part<Carousel>;
