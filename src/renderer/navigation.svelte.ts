/** A screen and what it shows. `screen` names the folder whose Screen.svelte gets the route as its props. */
export type Route =
  | { screen: 'start' }
  /** Edits a stored study, or a new one that starts from `draft`. */
  | { screen: 'setup'; studyId?: number; draft?: unknown }
  | { screen: 'results'; runId: number; caseIndex?: number }
  | { screen: 'inspector'; runId: number; caseIndex: number; beam: number }
  | { screen: 'compare'; runIds?: number[] }
  /** Of a run, or of the search of this name. */
  | { screen: 'report'; runId?: number; search?: string }
  /** Shows a search of the archive, or sets up a new one: for a grading limit with `split`. */
  | { screen: 'search'; name?: string; split?: boolean; draft?: unknown }
  | { screen: 'grades'; name?: string }
  | { screen: 'test-data'; name?: string }
  | { screen: 'calculators'; id?: string }
  | { screen: 'validation' }
  | { screen: 'help'; page?: string }
  | { screen: 'about' };

export type RouteOf<Screen extends Route['screen']> = Omit<Extract<Route, { screen: Screen }>, 'screen'>;

class Navigation {
  route = $state.raw<Route>({ screen: 'start' });
  /** Counts the steps taken. Each mounts its screen afresh; `replace` only changes the screen's props. */
  visit = $state(0);
  #history = $state.raw<Route[]>([]);

  get canGoBack(): boolean {
    return this.#history.length > 0;
  }

  go(route: Route): void {
    this.#history = [...this.#history.slice(-50), this.route];
    this.route = route;
    this.reload();
  }

  /** Changes what is shown without a step in the history. */
  replace(route: Route): void {
    this.route = route;
  }

  back(): void {
    this.route = this.#history.at(-1) ?? this.route;
    this.#history = this.#history.slice(0, -1);
    this.reload();
  }

  /** Drops the routes to something deleted, and leaves the current one if it is among them. */
  forget(isGone: (route: Route) => boolean): void {
    this.#history = this.#history.filter((route) => !isGone(route));
    if (isGone(this.route)) this.route = { screen: 'start' };
  }

  reload(): void {
    this.visit++;
  }
}

export const navigation = new Navigation();
