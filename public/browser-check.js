// Shows index.html's notice in a browser that lacks what the page uses. Such a browser may parse
// neither the page's script nor its styles, so this file is ES5 and is not bundled.
(function () {
  var isSupported =
    "popover" in HTMLElement.prototype &&
    "registerProperty" in CSS &&
    CSS.supports("grid-template-columns", "subgrid");
  if (isSupported) return;

  var notice = document.getElementById("old-browser");
  notice.style.cssText = "margin: 0; padding: 12px 16px; background: #fde68a; color: #1c1917";
  notice.setAttribute("role", "alert");
  notice.removeAttribute("hidden");
})();
