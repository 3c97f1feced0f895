import { SafeString } from "sigilate/handlebars";

export const price = (amount) => new SafeString(`<b>$${amount.toFixed(2)}</b>`);
