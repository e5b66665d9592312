// Comfort only: every admin page works without it.
for (const button of document.querySelectorAll('[data-copy]')) {
  const source = document.getElementById(button.dataset.copy);
  button.hidden = false;
  button.addEventListener('click', async () => {
    getSelection().selectAllChildren(source);
    await navigator.clipboard.writeText(source.textContent);
    button.firstChild.textContent = button.dataset.done;
  });
}

// A second click would discard the answer to the first, and with it a secret that is shown once.
let lastSubmit = -Infinity;
document.addEventListener('submit', (event) => {
  if (event.timeStamp - lastSubmit < 3000) event.preventDefault();
  else lastSubmit = event.timeStamp;
});
