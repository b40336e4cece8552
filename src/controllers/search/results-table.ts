import { UILabel } from '../../controls/label/label.js';
import { UITableView } from '../../controls/table/table-view.js';
import { addPart, rect } from '../../controls/theme/parts.js';
import { fontOf, METRICS, themeOf } from '../../controls/theme/theme.js';
import { localized } from '../../controls/theme/words.js';
import { FLEXIBLE } from '../root-view.js';

/** A table that says so when it has no rows. */
export class ResultsTable extends UITableView {
  readonly #notice = addPart(this, new UILabel({ font: fontOf('wheel'), textAlignment: 'center' }));

  constructor() {
    super({ autoresizingMask: FLEXIBLE });
  }

  override layoutSubviews(): void {
    super.layoutSubviews();
    const notice = this.#notice;
    let empty = true;
    for (let section = this.numberOfSections(); empty && section-- > 0;) empty = !this.numberOfRowsInSection(section);
    notice.hidden = !empty;
    if (!empty) return;
    notice.text = localized('No Results', this);
    notice.textColor = themeOf(this).secondaryLabel;
    notice.frame = rect(0, METRICS.rowHeight, this.bounds.width, METRICS.rowHeight);
    this.bringSubviewToFront(notice);
  }
}
