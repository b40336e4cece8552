// What the restaurant sells. Prices are in cents.

export const EXTRAS = [
  { id: 'cheese', name: 'Cheddar', price: 80 },
  { id: 'bacon', name: 'Bacon', price: 150 },
  { id: 'avocado', name: 'Avocado', price: 120 },
  { id: 'jalapenos', name: 'Jalapeños', price: 60 },
];

export const SIZES = [
  { id: 'small', name: 'Small', price: 0 },
  { id: 'medium', name: 'Medium', price: 60 },
  { id: 'large', name: 'Large', price: 120 },
];

function category(name, tagline, choices, rows) {
  const dishes = rows.map(([id, dishName, price, calories, about, badge = null]) => {
    return { id, name: dishName, price, calories, about, badge, category: name, sizes: [], extras: [], ...choices };
  });
  return { name, tagline, dishes };
}

const KITCHEN = [
  category('Burgers', 'Grilled over oak, in a toasted brioche bun', { extras: EXTRAS }, [
    ['classic', 'The Classic', 850, 620, 'Flame-grilled beef, aged cheddar, vine tomato and crisp lettuce.'],
    [
      'double',
      'Double Ember',
      1190,
      940,
      'Two beef patties, twice the cheddar, red onion and our smoked sauce.',
      'Bestseller',
    ],
    ['smoky', 'Smoky Bacon', 1050, 780, 'Beef, maple-cured bacon, cheddar and sweet red onion.'],
    ['chicken', 'Crispy Chicken', 920, 640, 'Buttermilk-fried chicken, tomato, lettuce and lemon mayonnaise.'],
    ['garden', 'The Garden', 890, 510, 'A herb falafel patty with avocado, tomato and red onion.', 'Vegan'],
    ['firecracker', 'Firecracker', 980, 700, 'Fried chicken, pepper cheese, jalapeños and hot honey.', 'Spicy'],
  ]),
  category('Sides', 'Made to order, and made to share', { sizes: SIZES }, [
    ['fries', 'Skin-on Fries', 320, 310, 'Cut this morning, cooked twice and tossed in sea salt.', 'Vegan'],
    ['sweetFries', 'Sweet Potato Fries', 390, 330, 'Crisp outside and soft within, with smoked paprika.', 'Vegan'],
    ['rings', 'Onion Rings', 380, 360, 'Thick slices of sweet onion in a crunchy crumb.'],
    ['bites', 'Chicken Bites', 490, 390, 'Pieces of buttermilk chicken, with a pot of smoked sauce.'],
    ['salad', 'Market Salad', 450, 180, 'Leaves, cucumber, cherry tomatoes and feta cheese.'],
    ['corn', 'Charred Corn', 340, 160, 'Straight from the grill, with lime and chilli butter.', 'New'],
  ]),
  category('Drinks', 'Poured, pressed and shaken here', { sizes: SIZES }, [
    ['cola', 'Craft Cola', 260, 140, 'Cane sugar, citrus peel and spice, over ice.'],
    ['lemonade', 'Lemonade', 290, 120, 'Pressed every morning, and not too sweet.'],
    ['berryFizz', 'Berry Fizz', 320, 90, 'Raspberries, lime and sparkling water.', 'New'],
    ['strawberryShake', 'Strawberry Shake', 480, 460, 'Real strawberries and soft serve, under whipped cream.'],
    ['chocolateShake', 'Chocolate Shake', 480, 510, 'Dark chocolate and soft serve, with a fudge ripple.'],
    ['coffee', 'Flat White', 310, 110, 'A double shot of our house roast, with steamed milk.'],
  ]),
  category('Sweets', 'There is always room', {}, [
    ['softServe', 'Soft Serve', 280, 240, 'Vanilla bean in a waffle cone, with salted caramel.'],
    ['doughnut', 'Pink Doughnut', 250, 290, 'Raspberry icing and far too many sprinkles.'],
    ['cookies', 'Warm Cookies', 300, 380, 'Two of them, with chunks of dark chocolate.'],
    ['cheesecake', 'Cheesecake', 460, 420, 'Baked slowly, and topped with cherry and blueberries.'],
  ]),
];

export const DISHES = KITCHEN.flatMap(({ dishes }) => dishes);

/** The dish, or undefined if it is not on the menu. */
export const dishWithId = (id) => DISHES.find((dish) => dish.id === id);

const POPULAR = [
  'firecracker',
  'fries',
  'strawberryShake',
  'double',
  'doughnut',
  'lemonade',
  'garden',
  'rings',
  'cheesecake',
];

export const CATEGORIES = [
  { name: 'Popular', tagline: 'What everyone is having', dishes: POPULAR.map(dishWithId) },
  ...KITCHEN,
];

const TREATS = ['fries', 'cola', 'cookies', 'rings', 'chocolateShake', 'softServe', 'lemonade', 'cheesecake'];

/** What to offer with some dishes: from the categories that they lack, first. */
export function goesWith(dishes) {
  const has = (treat) => dishes.some(({ category }) => category === treat.category);
  return TREATS.map(dishWithId)
    .filter((treat) => !dishes.includes(treat))
    .sort((a, b) => has(a) - has(b));
}

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The dishes in which every word of a query begins a word, those that have it in their name first. */
export function search(query) {
  const wanted = plain(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  const holds = (text) =>
    wanted.every((start) =>
      plain(text)
        .split(/\W+/)
        .some((word) => word.startsWith(start)),
    );
  const found = DISHES.filter((dish) => holds(`${dish.name} ${dish.about} ${dish.category} ${dish.badge ?? ''}`));
  return found.sort((a, b) => holds(b.name) - holds(a.name));
}

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

export const money = (cents) => dollars.format(cents / 100);
