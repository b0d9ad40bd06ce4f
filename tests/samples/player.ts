import type { Page } from "playwright-core";

/** Runs in the page: frames come only when the test asks, and the text on the canvas can be read. */
function takeOverFrames() {
  let waiting: FrameRequestCallback[] = [];
  let time = 0;
  let texts: string[] = [];
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    texts.push(text);
    fillText.call(this, text, ...place);
  };
  window.playFrames = (count) => {
    for (let frame = 0; frame < count; frame++) {
      const due = waiting;
      [waiting, texts, time] = [[], [], time + 1000 / 30];
      for (const callback of due) callback(time);
    }
    return texts;
  };
}

/** Plays the game as a person does: by its keys and its console. */
export async function openGame(page: Page, url: string) {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.addInitScript(takeOverFrames);
  await page.goto(url);
  await page.waitForSelector("#log .note", { state: "attached" });

  /** Lets time pass, and gives the texts of the last frame. */
  const play = (seconds: number): Promise<string[]> =>
    page.evaluate((count) => window.playFrames(count), Math.ceil(seconds * 30));

  async function hold(key: string, seconds: number) {
    await page.keyboard.down(key);
    await play(seconds);
    await page.keyboard.up(key);
  }

  /** Gives what the console answers to a line. */
  async function ask(line: string) {
    await page.focus("#prompt");
    await page.keyboard.insertText(line);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    const answer = await page.waitForSelector("#log > :last-child:not(.input)", { state: "attached" });
    return (await answer.textContent())!.trim();
  }

  return { play, hold, ask, errors, press: (key: string) => page.keyboard.press(key) };
}
