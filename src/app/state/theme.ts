import { local } from "../files/web-storage";
import { uiStore, type Theme } from "./ui";

const KEY = "gusset.theme";
const systemIsDark = () => matchMedia("(prefers-color-scheme: dark)");

export function setTheme(theme: Theme): void {
  const isDark = theme === "system" ? systemIsDark().matches : theme === "dark";
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
  uiStore.setState({ theme, isDark });
  local.set(KEY, theme);
}

export function followTheme(): void {
  const stored = local.get(KEY);
  setTheme(stored === "light" || stored === "dark" ? stored : "system");
  systemIsDark().addEventListener("change", () => setTheme(uiStore.getState().theme));
}

export const prefersStillness = (): boolean =>
  matchMedia("(prefers-reduced-motion: reduce)").matches;
