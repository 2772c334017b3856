// The whole API. Importing it through this file lets the bundler keep it out of the first picture.
export * from 'bornscope';
