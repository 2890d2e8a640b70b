export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** A string among the children is text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  members: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), members);
  made.append(...children);
  return made;
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  element('a', { href, download: name.replace(/[^\p{L}\p{N}_.-]+|^\.+/gu, '-') }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Tabs as the ARIA practices have them: the arrow keys, Home and End move among them. Gives the id of the panel that is shown. */
export function connectTabs(list: HTMLElement, onShow: () => void): () => string {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
  const panelOf = (tab: HTMLElement): HTMLElement => byId(tab.getAttribute('aria-controls') as string);
  let [shown] = tabs;
  const select = (chosen: HTMLElement): void => {
    shown = chosen;
    for (const tab of tabs) {
      Object.assign(tab, { ariaSelected: String(tab === chosen), tabIndex: tab === chosen ? 0 : -1 });
      panelOf(tab).hidden = tab !== chosen;
    }
    chosen.focus();
    onShow();
  };
  for (const [k, tab] of tabs.entries()) {
    // A panel that holds only text must take the focus, to be scrolled by keyboard.
    panelOf(tab).tabIndex = 0;
    tab.onclick = () => select(tab);
    tab.onkeydown = (event) => {
      const target = { ArrowLeft: k - 1, ArrowRight: k + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      select(tabs.at(target % tabs.length) as HTMLElement);
    };
  }
  return () => panelOf(shown).id;
}

/** A button with `data-opens` shows that dialog. Escape, its Close button or a click beside it closes it. */
export function connectDialogs(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-opens]')) {
    const dialog = byId<HTMLDialogElement>(button.dataset.opens as string);
    button.onclick = () => dialog.showModal();
    dialog.onclick = ({ target }) => {
      if (target === dialog || (target as HTMLElement).classList.contains('close')) dialog.close();
    };
  }
}
