// Run it by its path, with `--count 1000` and without, to see that a frame costs the same at any length.
import { UITableView, UITableViewCell } from 'quadkit';

const ROW = 44;
/** The same stretch is scrolled at any length: the last rows, where the offsets are largest. */
const STRETCH = 1000;

export default {
  name: 'table',
  title: 'rows of a table, scrolling',
  count: 1_000_000,
  engines: ['quadkit'],
  background: '#ffffff',
  setup(stage, { count, height }) {
    const dataSource = {
      numberOfRowsInSection: () => count,
      cellForRowAtIndexPath(table, { row }) {
        const cell =
          table.dequeueReusableCellWithIdentifier('order') ??
          new UITableViewCell({ style: 'value1', reuseIdentifier: 'order', accessoryType: 'disclosureIndicator' });
        cell.textLabel.text = `Order ${1_000_000 + row}`;
        cell.detailTextLabel.text = `${2 + (row % 17)} items`;
        return cell;
      },
    };
    const table = new UITableView({ frame: stage.root.bounds, rowHeight: ROW, dataSource });
    stage.root.addSubview(table);
    const start = Math.max(0, count - STRETCH) * ROW;
    const range = Math.max(ROW, count * ROW - height - start);
    return (time) => {
      table.contentOffset = { x: 0, y: start + Math.round(range - Math.abs(((time * 1140) % (2 * range)) - range)) };
    };
  },
};
