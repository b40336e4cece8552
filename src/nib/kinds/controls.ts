import {
  UIActivityIndicatorView,
  UIControl,
  UIPageControl,
  UIProgressView,
  UISegmentedControl,
  UISlider,
  UISwitch,
} from '../../controls/control/public.js';
import { UIDatePicker, UIPickerView } from '../../controls/pickers/public.js';
import type { CGSize } from '../../geometry/types.js';
import type { UIImage } from '../../graphics/image.js';
import { each, flag, image, number, readField, value, word } from '../fields.js';
import { extend, type Kind, type Reader } from '../recipe.js';
import { readText } from '../values.js';
import { buttonKind } from './button.js';
import { viewKind } from './view.js';

export const controlKind = (): Kind<UIControl> =>
  extend(viewKind(), {
    type: UIControl,
    fields: {
      ...each(flag(), 'enabled selected highlighted'),
      contentHorizontalAlignment: word({ leading: 'left', trailing: 'right' }),
      contentVerticalAlignment: value(),
    },
  });

function readSegments(reader: Reader<UISegmentedControl>): void {
  const { element, file } = reader;
  element
    .all('segments')
    .flatMap((list) => list.all('segment'))
    .forEach((segment, index) => {
      const [title, enabled, width] = [readText(segment, 'title'), segment.flag('enabled'), segment.number('width')];
      const picture = readField(segment, 'image', image(), file) as UIImage | undefined;
      const offset = readField(segment, 'contentOffset', value(), file) as CGSize | undefined;
      reader.step(
        'the segment',
        (control) => {
          if (picture) control.insertSegmentWithImage(picture, index);
          else control.insertSegmentWithTitle(title ?? '', index);
          if (enabled === false) control.setEnabled(false, index);
          if (width) control.setWidth(width, index);
          if (offset) control.setContentOffset(offset, index);
        },
        segment,
      );
    });
  const selected = element.number('selectedSegmentIndex');
  if (selected !== undefined)
    reader.step('selectedSegmentIndex', (control) => (control.selectedSegmentIndex = selected));
}

export const controlKinds = (): Record<string, unknown> => ({
  control: controlKind(),
  button: buttonKind(),
  switch: extend(controlKind(), { type: UISwitch, fields: { on: flag(), onTintColor: value('tintColor') } }),
  slider: extend(controlKind(), {
    type: UISlider,
    fields: {
      maxValue: number('maximumValue'),
      minValue: number('minimumValue'),
      value: number(),
      continuous: flag(),
      ...each(image(), 'minimumValueImage maximumValueImage'),
      minimumTrackTintColor: value('tintColor'),
    },
  }),
  segmentedControl: extend(controlKind(), {
    type: UISegmentedControl,
    fields: { momentary: flag(), segmentControlStyle: value('segmentedControlStyle') },
    read: readSegments,
  }),
  pageControl: extend(controlKind(), {
    type: UIPageControl,
    fields: {
      ...each(number(), 'numberOfPages currentPage'),
      ...each(flag(), 'hidesForSinglePage defersCurrentPageDisplay'),
      currentPageIndicatorTintColor: value('tintColor'),
    },
  }),
  progressView: extend(viewKind(), {
    type: UIProgressView,
    fields: { progress: number(), progressViewStyle: value(), progressTintColor: value('tintColor') },
  }),
  activityIndicatorView: extend(viewKind(), {
    type: UIActivityIndicatorView,
    fields: {
      style: word({}, 'activityIndicatorViewStyle', 'whiteLarge'),
      color: value(),
      hidesWhenStopped: flag(undefined, false),
    },
    read(reader) {
      if (reader.element.flag('animating')) reader.step('animating', (view) => view.startAnimating());
    },
  }),
  pickerView: extend(viewKind(), { type: UIPickerView, fields: { showsSelectionIndicator: flag() } }),
  datePicker: extend(controlKind(), {
    type: UIDatePicker,
    fields: {
      ...each(value(), 'datePickerMode locale timeZone minimumDate maximumDate'),
      ...each(number(), 'minuteInterval countDownDuration'),
    },
    read(reader) {
      const { element, file } = reader;
      const date = readField(element, 'date', value(), file) as Date | undefined;
      if (element.flag('useCurrentDate') === false && date) reader.step('date', (picker) => (picker.date = date));
      if (element.attributes.get('style') === 'wheels') element.string('style');
    },
  }),
});
