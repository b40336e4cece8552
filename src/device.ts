// What a device offers beyond its screen: sensors, the camera, documents and notifications.
export * from './device/public.js';
