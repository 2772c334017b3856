// Puts the page together.
import { requireFeatures } from 'bornscope';
import { mountFigure } from './figure/figure.js';
import { followAddress } from './files/share/address.js';
import { isEmbedded } from './lab/embed.js';
import { startLab } from './lab/lab.js';
import { followSteps } from './lab/steps.js';
import { mountControlBar } from './shell/control-bar.js';
import { mountColourSwitch, mountEmbedded } from './shell/footer.js';
import { mountGuides } from './shell/guides.js';
import { mountMenu } from './shell/menu.js';
import { mountNotes } from './shell/notes.js';
import { keepForOffline } from './shell/offline.js';
import { acceptDrops } from './shell/opening.js';
import { mountStatus } from './shell/status.js';
import { mountViews } from './views/views.js';
import { fill, find } from './widgets/dom.js';
import { faultNote } from './widgets/messages.js';

async function start() {
  requireFeatures();
  if (isEmbedded) mountEmbedded();
  await followAddress();
  startLab();
  followSteps();
  mountStatus();
  mountNotes();
  mountMenu();
  mountColourSwitch();
  mountControlBar();
  mountFigure({
    onInspect: async () => (await import('./files/open/index.js')).openInspection(),
    onPlay: async () => (await import('./views/game/secret.js')).playAlone(),
    onHide: async () => (await import('./views/game/hiding.js')).openHidingDialog(),
  });
  mountViews();
  acceptDrops();
  mountGuides();
  if (import.meta.env.PROD && !isEmbedded) keepForOffline();
}

start().catch((error) => {
  fill(find('main'), faultNote(error)).dataset.state = 'error';
});
