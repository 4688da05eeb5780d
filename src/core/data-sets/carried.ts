import { text, type Text } from '../base/text';

/** A data set that an import brought. */
export interface CarriedDataSet {
  /** In the archive. */
  name: string;
  nameInFile: string;
  /** False where the archive had these very data, under whatever name. */
  added: boolean;
}

export const importedText = ({ name, nameInFile, added }: CarriedDataSet): Text =>
  text(
    'The data set “{nameInFile}” {added, select, true {came along{renamed, select, true { as “{name}”, since other data have its name} other {}}} other {was already in the archive{renamed, select, true {, as “{name}”} other {}}}}.',
    'Der Datensatz „{nameInFile}“ {added, select, true {wurde {renamed, select, true {als „{name}“ übernommen, da andere Daten schon so heißen} other {übernommen}}} other {war schon im Archiv{renamed, select, true {, als „{name}“} other {}}}}.',
    { name, nameInFile, added, renamed: name !== nameInFile },
  );

/** Empty without data sets. */
export function exportedText(names: string[]): Text {
  const quoted = (open: string, close: string) => names.map((name) => open + name + close).join(', ');
  return text(
    '{count, plural, =0 {} one {The file also holds the data set {names}.} other {The file also holds the data sets {names}.}}',
    '{count, plural, =0 {} one {Die Datei enthält auch den Datensatz {names}.} other {Die Datei enthält auch die Datensätze {names}.}}',
    { count: names.length, names: { en: quoted('“', '”'), de: quoted('„', '“') } },
  );
}
