import './import.css';
import { FileUp } from 'lucide-react';
import { FileTrigger } from 'react-aria-components';
import type { ImportPreview } from '../../planner/api.ts';
import { useCommand } from '../state/commands.ts';
import { useDesk } from '../state/store.ts';
import { Button } from '../ui/Button.tsx';
import { countAircraft, counted } from '../ui/counts.ts';
import { Empty } from '../ui/messages.tsx';
import { Dialog } from '../ui/overlays.tsx';
import { UpdateDialog } from '../update/UpdateDialog.tsx';
import { useDropAndPaste } from './arrival.ts';
import { Decisions } from './Decisions.tsx';
import { closeImport, finishImport, openImport, setPurpose, takePicked, useImporting } from './importing.ts';
import { Options } from './Options.tsx';
import { Preview } from './Preview.tsx';

export function ImportDialog() {
  const { isOpen, file, preview, reading, newsOf } = useImporting();
  const openName = useDesk(({ draft }) => (draft?.aircraft.length ? draft.name : undefined));
  const hovering = useDropAndPaste();
  useCommand('import', openImport);
  const pick = (label: string, variant: 'primary' | 'quiet') => (
    <FileTrigger onSelect={(files) => void takePicked(files)}>
      <Button variant={variant}>{label}</Button>
    </FileTrigger>
  );
  return (
    <>
      {hovering && <div className="import-hover">Drop the file to import it</div>}
      {isOpen && !file && (
        <Dialog title="Import" onClose={closeImport}>
          <div className="import-drop">
            <Empty
              icon={FileUp}
              title="Drop a file here, or paste a table"
              action={pick('Choose a file', 'primary')}
            >
              CSV, TSV, text, Excel, OpenDocument, OR-Library or a scenario file. You will see how it reads
              before anything is added.
            </Empty>
          </div>
        </Dialog>
      )}
      {isOpen && file && newsOf && (
        <UpdateDialog
          scenario={newsOf}
          fileName={file.name}
          pickAnother={pick('Choose another file', 'quiet')}
        />
      )}
      {isOpen && file && !newsOf && (
        <Dialog
          title={`Import ${file.name}`}
          wide
          onClose={closeImport}
          footer={
            <>
              {pick('Choose another file', 'quiet')}
              <span className="spacer" />
              <span role="status" aria-label="Import state" className="muted">
                {reading ? 'Reading…' : preview && summaryOf(preview)}
              </span>
              <Button onPress={closeImport}>Cancel</Button>
              {openName !== undefined && (
                <Button onPress={() => setPurpose('update')}>
                  <span className="truncate import-open-name">Update “{openName}”…</span>
                </Button>
              )}
              <Button
                variant="primary"
                isDisabled={!preview?.draft}
                isPending={reading}
                onPress={() => void finishImport()}
              >
                {preview?.draft && preview.badRows > 0 ? 'Import, and fix in the table' : 'Import'}
              </Button>
            </>
          }
        >
          {preview?.table && <Decisions preview={preview} table={preview.table} />}
          <div className="import" aria-busy={reading}>
            {preview && <Preview preview={preview} />}
            {preview && <Options preview={preview} />}
          </div>
        </Dialog>
      )}
    </>
  );
}

function summaryOf({ draft, badRows }: ImportPreview): string {
  if (!draft) return 'Cannot be imported as it stands';
  const leftOut = draft.aircraft.filter(({ excluded }) => excluded).length;
  const takeOffs = draft.aircraft.filter(
    ({ excluded, operation }) => !excluded && operation === 'departure',
  ).length;
  return [
    `${countAircraft(draft.aircraft.length - leftOut)} on ${counted(draft.runways.length, 'runway')}`,
    ...(takeOffs > 0 ? [counted(takeOffs, 'of them takes off', 'of them take off')] : []),
    ...(leftOut > 0 ? [`${leftOut} more left out`] : []),
    ...(badRows > 0 ? [`${counted(badRows, 'row')} to fix`] : []),
  ].join(', ');
}
