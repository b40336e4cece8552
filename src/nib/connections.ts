// Outlets, actions and runtime attributes.
import { UITableViewController } from '../controllers/table/public.js';
import { UIBarButtonItem } from '../controls/bars/bar-button-item.js';
import { UIControl } from '../controls/control/control.js';
import type { UIControlEvent } from '../controls/control/events.js';
import { UIApplication } from '../views/application.js';
import type { UIEvent } from '../views/input/event.js';
import { UIGestureRecognizer } from '../views/input/recognizer.js';
import type { UIResponder } from '../views/responder.js';
import { UIView } from '../views/view.js';
import { readImage } from './images.js';
import { findMethod, getProperty, methodNames, setKeyPath, setProperty } from './names.js';
import { quoted } from './problems.js';
import type { Reader } from './recipe.js';
import type { Run } from './run.js';
import { readText, readValue } from './values.js';
import type { Element } from './xml.js';

/** What the placeholders of these names become, where the program gives no object. */
export const FIRST_RESPONDER = /* @__PURE__ */ Object.freeze({});
export const ABSENT = /* @__PURE__ */ Object.freeze({});

/** The outlets that an object has even without its custom class. */
const UIKIT_OUTLETS = /^(view|delegate|dataSource|(a|editingA)ccessoryView|(b|selectedB)ackgroundView)$/;

export type Listener = (sender: object, event?: UIEvent | null) => void;

/** A missing class has been reported, and its connections with it. */
export const isMissing = (object: object, run: Run): boolean =>
  object === ABSENT || (run.recipeOf(object)?.standsIn ?? false);
const isProgrammed = (object: object, run: Run): boolean => run.recipeOf(object)?.custom ?? true;

/** Calls `listener` when a control, a recogniser or a bar's item acts. */
export function listen(source: object, event: string | undefined, listener: Listener): void {
  if (source instanceof UIControl) {
    const primary =
      'buttonType' in source ? 'touchUpInside' : 'borderStyle' in source ? 'editingDidEndOnExit' : 'valueChanged';
    const name = event === undefined || event === 'primaryActionTriggered' ? primary : event;
    source.addTarget(listener, [name as UIControlEvent]);
  } else if (source instanceof UIGestureRecognizer) source.addTarget(listener);
  else if (source instanceof UIBarButtonItem) {
    const former = source.action;
    source.action = (sender, cause) => {
      if (typeof former === 'function') former(sender, cause);
      listener(sender, cause);
    };
  } else throw new Error(`a ${source.constructor.name} sends no actions`);
}

function readAction(element: Element, reader: Reader<object>): void {
  const [selector, id, event] = [
    element.required('selector'),
    element.required('destination'),
    element.string('eventType'),
  ];
  const what = `the action ${quoted(selector)}`;
  reader.step(what, (source, run) =>
    run.connect(id, element, what, (target, run) => {
      if (
        isMissing(target, run) ||
        (isMissing(source, run) && source instanceof UIView && !(source instanceof UIControl))
      )
        return;
      if (target === FIRST_RESPONDER) {
        const names = methodNames(selector);
        if (names.length === 0) throw new Error('it is not a name that a file may use');
        return listen(source, event, (sender, cause) => {
          const start = sender instanceof UIGestureRecognizer ? sender.view : run.controller;
          // Only a view leads to a responder chain by itself.
          const send = (name: string): boolean => {
            if (UIApplication.sharedApplication.sendAction(name, null, sender, cause)) return true;
            let responder = sender instanceof UIView ? null : (start as UIResponder | null);
            while (responder && !responder.canPerformAction(name, sender)) responder = responder.nextResponder();
            return responder !== null && UIApplication.sharedApplication.sendAction(name, responder, sender, cause);
          };
          names.some(send);
        });
      }
      const method = findMethod(target, selector);
      if (!method) throw new Error(`${target.constructor?.name ?? 'the object'} has no such method`);
      listen(source, event, method);
    }),
  );
}

function readOutlet(element: Element, reader: Reader<object>): void {
  const [property, id] = [element.required('property'), element.required('destination')];
  const what = `the outlet ${quoted(property)}`;
  reader.step(what, (source, run) =>
    run.connect(id, element, what, (target, run) => {
      if (source === ABSENT || target === ABSENT || target === FIRST_RESPONDER) return;
      if (isMissing(source, run) && !(UIKIT_OUTLETS.test(property) && property in source)) return;
      // A search display controller has put itself there.
      if (property === 'searchDisplayController' && getProperty(source, property) === target) return;
      const serves = property === 'delegate' || property === 'dataSource';
      if (serves && isMissing(target, run) && !(target instanceof UITableViewController)) return;
      setProperty(source, property, target, isProgrammed(source, run));
    }),
  );
}

function readCollections(elements: readonly Element[], reader: Reader<object>): void {
  const groups = new Map<string, Element[]>();
  for (const element of elements) {
    const property = element.required('property');
    element.required('destination');
    if (!groups.get(property)?.push(element)) groups.set(property, [element]);
  }
  for (const [property, group] of groups) {
    const what = `the outlet collection ${quoted(property)}`;
    const ids = group.map((element) => element.required('destination'));
    reader.step(what, (source, run) => {
      const connect = (current: Run): void => {
        if (current.awaitsView && !ids.every((id) => current.find(id)))
          return void current.deferred.push({ element: group[0], what, perform: connect });
        const targets = ids.flatMap((id, at) => {
          const target = current.find(id);
          if (!target)
            run.file.warn(group[at], `a member of ${what} is left out: nothing here has the id ${quoted(id)}`);
          return target && target !== ABSENT && target !== FIRST_RESPONDER ? [target] : [];
        });
        if (property === 'gestureRecognizers' && source instanceof UIView)
          for (const target of targets) source.addGestureRecognizer(target as UIGestureRecognizer);
        else if (!isMissing(source, run)) setProperty(source, property, targets, isProgrammed(source, run));
      };
      run.later('connections', group[0], what, connect);
    });
  }
}

function readRuntimeAttribute(element: Element, reader: Reader<object>): void {
  const { file } = reader;
  const [type, path] = [element.required('type'), element.required('keyPath')];
  const child = element.keyed('value');
  let value: unknown;
  if (type === 'string') value = readText(element, 'value') ?? '';
  else if (child) value = readValue(child, file);
  else if (type === 'boolean') value = element.flag('value') ?? false;
  else if (type === 'image') value = readImage(element.required('value'), element, file);
  else if (type === 'nil') value = null;
  else file.warn(element, `the runtime attribute ${quoted(path)} has no value, and is left out`);
  element.string('localized');
  if (value === undefined) return;
  const what = `the runtime attribute ${quoted(path)}`;
  reader.step(what, (object, run) => {
    if (object === ABSENT) return;
    // Each object gets a value of its own.
    const copy = value && Object.getPrototypeOf(value) === Object.prototype ? { ...value } : value;
    run.later('attributes', element, what, () => setKeyPath(object, path, copy, isProgrammed(object, run)));
  });
}

export function readConnections(reader: Reader<object>): void {
  for (const connections of reader.element.all('connections')) {
    for (const outlet of connections.all('outlet')) readOutlet(outlet, reader);
    readCollections(connections.all('outletCollection'), reader);
    for (const action of connections.all('action')) readAction(action, reader);
  }
  for (const list of reader.element.all('userDefinedRuntimeAttributes'))
    for (const attribute of list.all('userDefinedRuntimeAttribute')) readRuntimeAttribute(attribute, reader);
}
