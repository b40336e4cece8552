import { UITableViewCell } from '../../controls/table/cell.js';
import type { UITableView } from '../../controls/table/table-view.js';
import type { NSIndexPath } from '../../controls/table/types.js';
import { IconView } from '../../controls/theme/icon-view.js';
import { centered, rect } from '../../controls/theme/parts.js';
import { METRICS } from '../../controls/theme/theme.js';
import { localized } from '../../controls/theme/words.js';
import { UITableViewController } from '../table/table-view-controller.js';
import type { UIViewController } from '../view-controller.js';

const ICON = { width: METRICS.iconSize, height: METRICS.iconSize };

class MoreCell extends UITableViewCell {
  readonly icon = new IconView();

  constructor() {
    super({ style: 'value1', reuseIdentifier: 'more', accessoryType: 'disclosureIndicator', indentationWidth: 38 });
    this.contentView.addSubview(this.icon);
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    this.icon.frame = centered(rect(METRICS.margin, 0, ICON.width, this.bounds.height), ICON);
    this.icon.color = this.tintColor;
  }
}

/** The list of the tabs for which the bar has no room. */
export class MoreList extends UITableViewController {
  #rows: readonly UIViewController[] = [];

  /** `choose` says whether the controller is now shown. */
  constructor(private readonly choose: (controller: UIViewController) => boolean) {
    super({ title: localized('More') });
  }

  show(rows: readonly UIViewController[]): void {
    this.#rows = rows;
    if (this.isViewLoaded()) this.tableView.reloadData();
  }

  override viewWillAppear(animated: boolean): void {
    super.viewWillAppear(animated);
    this.title = localized('More');
    for (const path of this.tableView.indexPathsForVisibleRows()) {
      this.#fill(this.tableView.cellForRowAtIndexPath(path) as MoreCell | null, path.row);
    }
  }

  override numberOfRowsInSection(): number {
    return this.#rows.length;
  }

  override cellForRowAtIndexPath(table: UITableView, { row }: NSIndexPath): UITableViewCell {
    const cell = (table.dequeueReusableCellWithIdentifier('more') as MoreCell | null) ?? new MoreCell();
    this.#fill(cell, row);
    return cell;
  }

  indentationLevelForRowAtIndexPath(): number {
    return +this.#rows.some(({ tabBarItem }) => tabBarItem.$icon);
  }

  didSelectRowAtIndexPath(table: UITableView, path: NSIndexPath): void {
    if (!this.choose(this.#rows[path.row])) table.deselectRowAtIndexPath(path, true);
  }

  #fill(cell: MoreCell | null, row: number): void {
    const item = this.#rows[row]?.tabBarItem;
    if (!cell || !item) return;
    cell.icon.icon = item.$icon;
    cell.textLabel.text = item.$text;
    cell.textLabel.enabled = item.enabled;
    if (cell.detailTextLabel) cell.detailTextLabel.text = item.badgeValue;
  }
}
