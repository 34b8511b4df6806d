/** Pages that are not served over HTTPS have only the old command. */
function copyByCommand(text: string): boolean {
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("copy", onCopy, true);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", onCopy, true);
  return isCopied;
}

/** Returns whether the browser took the text. */
export async function writeText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}
