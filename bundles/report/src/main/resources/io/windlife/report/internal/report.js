// Draws each figure once it is visible.
(() => {
  const figures = JSON.parse(document.getElementById("figures").textContent);

  function drawVisible() {
    document.querySelectorAll(".chart").forEach((element) => element.closest("details:not([open])") || drawFigure(element, figures[Number(element.dataset.figure)]));
  }

  drawVisible();
  document.addEventListener("toggle", drawVisible, true);
  window.addEventListener("resize", drawVisible);
  window.matchMedia("print").addEventListener("change", drawVisible);
})();
