const OPENS = /^(?:\+|\+?1|a|add(?:ed)?|open(?:ed)?|up|on|start|begin|connect(?:ed)?|insert|created?|join|formed)$/i;
const CLOSES = /^(?:[-−]1?|d|del|deleted?|removed?|closed?|down|off|end|stop|disconnect(?:ed)?|leave|dissolved)$/i;

/** Whether a word opens an edge or closes it; undefined for any other. */
export function opensEdge(word: string): boolean | undefined {
  return OPENS.test(word) ? true : CLOSES.test(word) ? false : undefined;
}
