import { STYLE } from "@tc/plot/internal";
import { render } from "preact";
import { App } from "./app.js";
import "./style.css";

// First in the head, so that the page's own rules win.
document.head.prepend(Object.assign(document.createElement("style"), { textContent: STYLE }));
render(<App />, document.body);
