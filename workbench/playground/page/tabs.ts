/** Tabs as the ARIA practices have them: the arrow keys, Home and End move among them. */
import { byId } from './dom.js';

export class Tabs {
  /** The id of the panel that is shown. */
  shown: string;

  private readonly tabs: HTMLElement[];
  private readonly onShow: () => void;

  constructor(list: HTMLElement, onShow: () => void) {
    this.tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
    this.shown = this.tabs[0].getAttribute('aria-controls') as string;
    this.onShow = onShow;
    for (const [k, tab] of this.tabs.entries()) {
      // A panel that holds only text must take the focus, to be scrolled by keyboard.
      byId(tab.getAttribute('aria-controls') as string).tabIndex = 0;
      tab.onclick = () => this.select(tab);
      tab.onkeydown = (event) => {
        const target = { ArrowLeft: k - 1, ArrowRight: k + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.select(this.tabs.at(target % this.tabs.length) as HTMLElement);
      };
    }
  }

  private select(chosen: HTMLElement): void {
    for (const tab of this.tabs) {
      const panel = tab.getAttribute('aria-controls') as string;
      Object.assign(tab, { ariaSelected: String(tab === chosen), tabIndex: tab === chosen ? 0 : -1 });
      byId(panel).hidden = tab !== chosen;
      if (tab === chosen) this.shown = panel;
    }
    chosen.focus();
    this.onShow();
  }
}
