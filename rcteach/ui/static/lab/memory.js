// A lab's values outlive a reload that the page makes itself, after a dead kernel or for the other language.

export function remember(lab, signal) {
  const key = `rcteach:lab:${lab.about.key}`;
  const save = () => {
    try {
      const { view, pin, sent, queue } = lab.session;
      sessionStorage.setItem(key, JSON.stringify({ state: view.state, pin, changes: [...sent, ...queue] }));
    } catch {} // storage is switched off
  };
  window.addEventListener("rcteach:save", save, { signal });
  try {
    const saved = JSON.parse(sessionStorage.getItem(key));
    sessionStorage.removeItem(key);
    if (!saved) return false;
    lab.session.pin = saved.pin;
    for (const change of [["state", saved.state], ...saved.changes]) lab.session.change(...change);
    return true;
  } catch {
    return false;
  }
}
