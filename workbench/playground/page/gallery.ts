/** The catalogue as groups of pictures, with a field that filters them. */

import type { Gallery } from '../protocol.js';
import { byId, element } from './dom.js';

/** The script gallery.js defines this. */
declare const schemesmithGallery: Gallery;

export const packagedGallery = (): Gallery => schemesmithGallery;

export function connectGallery(onChoice: (name: string) => void): void {
  const [dialog, filter] = [byId<HTMLDialogElement>('gallery'), byId<HTMLInputElement>('gallery-filter')];
  const card = ({ name, title, picture }: Gallery['groups'][number]['entries'][number]): HTMLElement => {
    const onclick = (): void => {
      dialog.close();
      onChoice(name);
    };
    const image = picture ? element('img', { src: picture, alt: '' }) : element('span', { className: 'no-picture' });
    return element(
      'button',
      { type: 'button', className: 'card', onclick },
      image,
      element('span', {}, title),
      element('code', {}, name),
    );
  };
  const groups = packagedGallery().groups.map(({ title, entries }) =>
    element('section', {}, element('h3', {}, title), element('div', { className: 'cards' }, ...entries.map(card))),
  );
  byId('gallery-groups').append(...groups);
  filter.oninput = () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const group of groups) {
      const cards = [...group.querySelectorAll('button')];
      for (const own of cards) own.hidden = !words.every((word) => own.textContent?.toLowerCase().includes(word));
      group.hidden = cards.every(({ hidden }) => hidden);
    }
    byId('gallery-empty').hidden = !groups.every(({ hidden }) => hidden);
  };
}
