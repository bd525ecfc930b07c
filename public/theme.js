// Runs before anything is painted, and is written so that an old browser can still read it.

// The red theme must never show a flash of other light.
(function () {
  let theme = matchMedia('(prefers-color-scheme: light)').matches ? 'paper' : 'dark';
  function stored(name) {
    return (JSON.parse(localStorage.getItem('almucantar.' + name)) || {}).value;
  }
  try {
    theme = Date.now() < stored('red-until') ? 'red' : stored('theme') || theme;
    document.documentElement.style.setProperty('--brightness', stored('brightness') || 1);
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- an old browser needs the name
  } catch (refused) {
    // Storage is refused.
  }
  document.documentElement.dataset.theme = theme;
  if (theme === 'red') document.documentElement.style.background = '#000';
})();

// A page that cannot start says why.
(function () {
  function show(id) {
    const notice = document.getElementById(id);
    if (notice) notice.hidden = false;
    else addEventListener('DOMContentLoaded', show.bind(null, id));
  }
  function noteMissing(event) {
    if (event.target.type === 'module') show('not-loaded');
  }

  // These are the newest things that the app needs.
  if ([].toSorted && window.OffscreenCanvas && CSS.supports('color', 'oklab(0 0 0)')) {
    addEventListener('error', noteMissing, true);
  } else {
    document.documentElement.dataset.tooOld = '';
    show('too-old');
  }
})();
