// The strip in which a lab or an exercise tells of Python's download, and of its failure.
import { Replaced, whyUnavailable } from "./download.js";
import { loading, loadingText } from "./python.js";

const RETRY_MS = 20_000;

/** @param {Element} place The strip goes after it. @param {() => void} retry */
export function waitingStrip(place, retry) {
  const strip = Object.assign(document.createElement("div"), { className: "bl-waiting" });
  const bar = Object.assign(document.createElement("progress"), { ariaLabel: "Loading Python" });
  const [amount, message] = [document.createElement("span"), document.createElement("p")];
  const button = Object.assign(document.createElement("button"), { type: "button" });
  message.role = "status";
  strip.append(message, bar, amount, button);
  strip.hidden = true;
  place.after(strip);
  let timer = 0;
  let [isWaiting, hasFailed, isReplaced] = [false, false, false];

  function showProgress() {
    if (!isWaiting) return;
    if (loading.done < loading.total) bar.value = loading.done / loading.total;
    else bar.removeAttribute("value");
    amount.role = null;
    amount.textContent = loadingText();
  }

  /** @param {boolean} failed */
  function reveal(failed) {
    hasFailed = failed;
    strip.hidden = false;
    bar.hidden = failed;
    button.hidden = !failed;
    showProgress();
  }

  loading.addEventListener("change", () => isWaiting && loading.isSlow && reveal(false));
  const retryUnasked = () => hasFailed && !isReplaced && navigator.onLine && retry();
  // Another lab's success, or the network's return, is a reason to try again.
  for (const [source, event] of /** @type {const} */ ([
    [loading, "ready"],
    [window, "online"],
  ])) {
    source.addEventListener(event, retryUnasked);
  }
  button.addEventListener("click", () => (isReplaced ? location.reload() : retry()));

  return {
    start() {
      isWaiting = true;
      if (hasFailed || loading.isSlow) reveal(false);
    },
    /** @param {string} text */
    say(text) {
      message.textContent = text;
      if (text) reveal(hasFailed);
    },
    end() {
      isWaiting = false;
      [strip.hidden, hasFailed] = [true, false];
      message.textContent = amount.textContent = "";
    },
    /** @param {unknown} error */
    fail(error) {
      isWaiting = false;
      isReplaced = error instanceof Replaced;
      button.textContent = isReplaced ? "Reload the page" : "Retry";
      reveal(true);
      // A browser is not told when a link comes back beyond the reader's own router.
      clearTimeout(timer);
      timer = setTimeout(retryUnasked, RETRY_MS);
      amount.role = "alert";
      const kept = isReplaced ? "" : " A retry goes on from where it stopped.";
      amount.textContent = `Python could not be loaded. ${whyUnavailable(error)}${kept}`;
    },
  };
}
