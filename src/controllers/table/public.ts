export { UITableViewController, type UITableViewControllerOptions } from './table-view-controller.js';
