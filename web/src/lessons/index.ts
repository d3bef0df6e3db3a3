// A teacher's lesson file: from the picker, over a reload, and in a saved page.
import { chooseFile, isFramed, wasReloaded } from "../page/dom";
import type { Shell } from "../page/shell";
import { recall, remember } from "../page/storage";
import { carriedLessons, carryLessons } from "../share/saved_page";

const LESSON_FILE = "faultwalk.v1.lesson-file";
/** One byte past the limit of src/features/lessons/lesson.hpp, which then refuses the file. */
const MOST_BYTES = 256 * 1024 + 1;

function chooseLessonFile(shell: Shell): void {
  chooseFile(".json,.txt", (file) => {
    file
      .slice(0, MOST_BYTES)
      .arrayBuffer()
      .then(
        (bytes) => shell.change(() => shell.page.tell("open-lessons", bytes)),
        () => shell.change(() => shell.page.refuse(`${file.name} cannot be read.`)),
      );
  });
}

export function keepLessonFile(shell: Shell): void {
  const text = (wasReloaded() && recall("sessionStorage", LESSON_FILE)) || carriedLessons();
  if (text) shell.page.tell("restore-lessons", text);
  let kept: string | undefined;
  shell.onCommand(() => {
    const { lessonFile } = shell.featureStatus<{ lessonFile: string }>();
    if (lessonFile === kept) return;
    kept = lessonFile;
    carryLessons(lessonFile);
    if (!isFramed()) remember("sessionStorage", LESSON_FILE, lessonFile);
  });
  shell.onRequest("choose-lessons", () => chooseLessonFile(shell));
}
