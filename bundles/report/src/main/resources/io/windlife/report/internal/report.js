// Draws each figure once it is visible.
(() => {
  const figures = JSON.parse(document.getElementById("figures").textContent);

  function drawVisible() {
    document.querySelectorAll(".chart").forEach((element) => element.closest("details:not([open])") || drawFigure(element, figures[Number(element.dataset.figure)]));
    document.querySelectorAll(".chart svg").forEach((svg) => svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`));
  }

  drawVisible();
  document.addEventListener("toggle", drawVisible, true);
  window.addEventListener("resize", () => window.matchMedia("print").matches || drawVisible());
})();
