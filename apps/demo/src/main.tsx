// First, so that the page's own rules win.
import "@tc/plot/style.css";
import { render } from "preact";
import { App } from "./app.js";
import "./style.css";

render(<App />, document.body);
