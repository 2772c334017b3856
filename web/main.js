// Puts the page together.
import { missingFeatures } from 'bornscope';
import { mountEditor } from './editor/editor.js';
import { mountFigure } from './figure/figure.js';
import { startLab } from './lab/lab.js';
import { followAddress } from './share/address.js';
import { mountColourSwitch } from './shell/colours.js';
import { mountControlBar } from './shell/control-bar.js';
import { isEmbedded, isShown, mountEmbedded } from './shell/embed.js';
import { mountGuides } from './shell/guides.js';
import { mountMenu } from './shell/menu.js';
import { mountNotes } from './shell/notes.js';
import { keepForOffline } from './shell/offline.js';
import { acceptDrops } from './shell/opening.js';
import { mountSettings } from './shell/settings-fold.js';
import { mountStatus } from './shell/status.js';
import { fill, find, h } from './ui/dom.js';
import { mountViews } from './views/views.js';

async function start() {
  const missing = missingFeatures();
  if (missing.length > 0) {
    throw new Error(
      `This browser lacks ${missing.join(' and ')}, which Bornscope needs. ` +
        'Use a current version of Chrome, Edge, Firefox or Safari.',
    );
  }
  if (isEmbedded) mountEmbedded();
  await followAddress();
  startLab();
  mountStatus();
  mountNotes();
  mountMenu();
  mountColourSwitch();
  mountControlBar();
  mountSettings();
  mountFigure();
  mountEditor({ withToolbar: isShown('controls', 'editor') });
  mountViews();
  acceptDrops();
  mountGuides();
  if (import.meta.env.PROD && !isEmbedded) keepForOffline();
}

start().catch((error) => {
  fill(find('main'), h('p', { class: 'note fault', role: 'alert' }, error.message)).dataset.state =
    'error';
});
