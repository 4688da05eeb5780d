import { freeName } from '@core/base/names';
import { longestDataSetName, type DataSet, type DataSetEntry } from '@core/data-sets/data-set';
import type { Kind } from '@core/data-sets/quantities';
import { api } from '../api.svelte';
import { t } from '../locales/test-data';
import { toasts } from '../ui';

/** The archive's data sets. */
class Library {
  entries = $state.raw<DataSetEntry[]>();

  async load(): Promise<void> {
    this.entries = await api.dataSets.list();
  }

  namesOf(...kinds: Kind[]): string[] {
    return (this.entries ?? []).filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name);
  }

  has(name: string): boolean {
    return !!this.entries?.some((entry) => entry.name === name);
  }

  /** The name itself, or with the first number that makes it new. */
  freeName(name: string): string {
    return freeName(name, { isTaken: (each) => this.has(each), longest: longestDataSetName });
  }

  /** Replacing can be undone. */
  async save(dataSet: DataSet, replace = false): Promise<void> {
    const { name } = dataSet;
    const before = replace && this.has(name) ? await api.dataSets.get({ name }) : undefined;
    await api.dataSets.save({ dataSet, replace });
    await this.load();
    toasts.show(t('saved', { name }), { undo: before && (() => this.save(before, true)) });
  }

  async rename(dataSet: DataSet, name: string): Promise<void> {
    await api.dataSets.save({ dataSet: { ...dataSet, name } });
    await api.dataSets.remove({ name: dataSet.name });
    await this.load();
  }

  async remove(dataSet: DataSet): Promise<void> {
    await api.dataSets.remove({ name: dataSet.name });
    await this.load();
    toasts.show(t('deleted', { name: dataSet.name }), { undo: () => this.save(dataSet) });
  }
}

export const library = new Library();

/** The data set of a name that may change, fetched anew whenever the library changes. Call while a component starts. */
export function follow(nameOf: () => string | undefined): { readonly dataSet: DataSet | undefined } {
  let dataSet = $state.raw<DataSet>();
  $effect(() => {
    const name = nameOf();
    let wanted = true;
    if (name !== undefined && library.has(name))
      void api.dataSets.get({ name }).then((found) => wanted && (dataSet = found));
    return () => (wanted = false);
  });
  return {
    get dataSet() {
      return dataSet?.name === nameOf() ? dataSet : undefined;
    },
  };
}
